package wireless

import (
	"fmt"

	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

const typePBC sdk.PacketType = 45

// Beaconer is Agent/PBC, which broadcasts periodically, as a vehicle does its safety messages.
type Beaconer struct {
	sdk.Agent
	Bytes    int     `ns:"payloadSize=200" help:"bytes in a message"`
	Interval float64 `ns:"periodicBroadcastInterval=1" help:"mean seconds between broadcasts"`
	Jitter   float64 `ns:"periodicBroadcastVariance=0.1" help:"most seconds by which an interval differs from that"`
	Scheme   int     `ns:"modulationScheme=0" help:"0 BPSK, 1 QPSK, 2 16-QAM, 3 64-QAM"`

	// ns-2 reads these two when the broadcasts start.
	interval, jitter float64
	timer            *sdk.Timer
}

// BeaconerClass is Agent/PBC.
func BeaconerClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/PBC", Help: "broadcasts to its neighbours, once or periodically",
		New: func() sdk.Instance { return &Beaconer{} },
		Commands: []sdk.Command{
			{Name: "singleBroadcast", Help: "broadcast once", Run: (*Beaconer).broadcast},
			{Name: "unicast", Args: "address", Help: "send once to the neighbour with this node and MAC address", Run: func(a *Beaconer, to int) {
				p := a.newMessage(to)
				sdk.HopHeader.Of(p).AddressType = sdk.MACAddress
				a.Send(p)
			}},
			{Name: "PeriodicBroadcast", Args: "ON|OFF", Help: "start or stop broadcasting", Run: (*Beaconer).setPeriodic},
			{Name: "stop", Help: "stop broadcasting", Run: func(a *Beaconer) { a.timer.Stop() }},
		},
	}
}

// Init makes the timer.
func (a *Beaconer) Init([]sdk.Word) error {
	a.Type = typePBC
	a.timer = a.NewTimer(func() {
		a.broadcast()
		a.timer.Reset(max(a.interval-a.jitter+a.Random().Uniform(0, 2*a.jitter), 0))
	})
	return nil
}

func (a *Beaconer) setPeriodic(state string) error {
	switch {
	case state == "OFF":
		a.timer.Stop()
	case state != "ON":
		return fmt.Errorf("PeriodicBroadcast takes ON or OFF, not %q", state)
	case !a.timer.Pending():
		a.interval, a.jitter = a.Interval, a.Jitter
		a.timer.Reset(a.Random().Uniform(0, a.interval))
	}
	return nil
}

func (a *Beaconer) newMessage(to int) *sdk.Packet {
	p := a.NewPacket(a.Bytes)
	p.NextHop, p.Dst = to, sdk.Address{Node: to, Port: a.Port}
	if a.Scheme > 0 && a.Scheme < radio.SchemeCount {
		radio.ModulationHeader.Of(p).Scheme = radio.Scheme(a.Scheme)
	}
	return p
}

func (a *Beaconer) broadcast() { a.Send(a.newMessage(sdk.Broadcast)) }

// Receive frees p.
func (a *Beaconer) Receive(p *sdk.Packet) { a.Free(p) }
