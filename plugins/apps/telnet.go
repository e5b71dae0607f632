package apps

import (
	_ "embed"

	"nsgo/sdk"
)

// tcplibTelnet holds 10,000 quantiles of the seconds between a Telnet user's
// packets, as measured for tcplib by Peter Danzig and Sugih Jamin. It is
// the output of measure_telnet.tcl, which recovers them by running ns-2.35.
//
//go:embed tcplib_telnet.txt
var tcplibTelnet string

type tcplibQuantiles []float64

// Telnet sends single packets at random times, like a person typing.
type Telnet struct {
	sdk.Application
	Interval float64 `ns:"interval_=1.0,min=0" help:"mean seconds between packets; 0 follows tcplib's measured distribution"`

	running bool
	timer   *sdk.Timer
}

// TelnetClass is Application/Telnet.
func TelnetClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Telnet", Help: "sends one full packet at a time, at random intervals",
		New: func() sdk.Instance { return &Telnet{} },
	}
}

// Init makes the timer.
func (t *Telnet) Init([]sdk.Word) error {
	t.timer = t.NewTimer(t.keystroke)
	return nil
}

// Start waits one interval before the first packet.
func (t *Telnet) Start() {
	t.running = true
	t.timer.Reset(t.nextGap())
}

// Stop leaves the timer to run out, as ns-2 does; that can be the run's last event.
func (t *Telnet) Stop() { t.running = false }

func (t *Telnet) keystroke() {
	if t.running {
		t.Send(sdk.Message{Bytes: t.PayloadSize()})
		t.timer.Reset(t.nextGap())
	}
}

func (t *Telnet) nextGap() float64 {
	if t.Interval != 0 {
		return t.Random().Exponential(t.Interval)
	}
	quantiles := sdk.Singleton[tcplibQuantiles](t)
	if *quantiles == nil {
		for _, word := range sdk.Word(tcplibTelnet).Fields() {
			*quantiles = append(*quantiles, word.Float())
		}
	}
	return (*quantiles)[int(t.Random().Next()*float64(len(*quantiles)))]
}
