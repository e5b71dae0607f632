package simplemac

import (
	"fmt"

	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// A packet waits a random number of steps before it is sent.
const (
	jitterSteps    = 40
	jitterStepBits = 100
)

// Simple sends each packet after a short random wait, whether or not the channel is busy.
type Simple struct {
	linklayer.Mac
	FullDuplex bool `ns:"fullduplex_mode_=0" help:"receive while sending"`

	outgoing, incoming       *sdk.Packet
	sending, collided        bool
	starts, finishes, arrive *sdk.Timer
	events                   sdk.Ref
	addresses                sdk.AddressLayout
}

// SimpleClass is Mac/Simple.
func SimpleClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/Simple", Help: "sends after a short random wait, and never tries again",
		New: func() sdk.Instance { return &Simple{} }, Extends: linklayer.MacClass(),
		Commands: []sdk.Command{{Name: "eventtrace", Args: "trace", Help: "record its carrier sensing in trace", Run: func(m *Simple, trace sdk.Ref) {
			m.events, m.addresses = trace, m.AddressLayout()
		}}},
		Script: `
Mac/Simple instproc init {} {
	$self next
	[Simulator instance] create-eventtrace Event $self
}
`,
	}
}

// Init makes the timers.
func (m *Simple) Init(args []sdk.Word) error {
	m.Layout = linklayer.LayoutPlain
	m.starts, m.finishes, m.arrive = m.NewTimer(m.transmit), m.NewTimer(m.finish), m.NewTimer(m.endReception)
	return m.Mac.Init(args)
}

// ReceiveFrom takes a packet from the queue, or the first bit of a frame.
func (m *Simple) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if p.Direction == sdk.Down {
		m.accept(p, upstream)
	} else {
		m.hear(p)
	}
}

func (m *Simple) accept(p *sdk.Packet, upstream sdk.Ref) {
	airtime := m.TimeToSend(p.Size)
	linklayer.Header.Of(p).Airtime = airtime
	m.traceEvent("SENSING_CARRIER", p)
	if m.sending || m.outgoing != nil {
		m.Free(p)
		return
	}
	m.outgoing, m.Upstream = p, upstream
	wait := float64(m.Random().Intn(jitterSteps)*jitterStepBits) / m.Bandwidth
	done := wait + airtime
	if m.incoming != nil { // ns-2 puts off only the end of the transmission, not its start
		m.traceEvent("BACKING_OFF", p)
		done += linklayer.Header.Of(m.incoming).Airtime
	}
	m.starts.Reset(wait)
	m.finishes.Reset(done)
}

func (m *Simple) transmit() {
	p := m.outgoing
	m.outgoing, m.sending = nil, true
	m.DownTarget.Send(p)
}

func (m *Simple) finish() {
	m.sending = false
	m.ResumeUpstream()
}

func (m *Simple) isDeaf() bool { return m.sending && !m.FullDuplex }

func (m *Simple) hear(p *sdk.Packet) {
	if m.isDeaf() {
		p.Errors = 1
	}
	airtime, reception := linklayer.Header.Of(p).Airtime, radio.Header.Of(p)
	if m.incoming != nil {
		captured := radio.Header.Of(m.incoming).Power/reception.Power >= reception.CaptureRatio
		m.collided = m.collided || !captured
		if captured || airtime <= m.arrive.Expiry()-m.Now() {
			m.Free(p)
			return
		}
		m.Free(m.incoming)
	}
	m.incoming = p
	m.arrive.Reset(airtime)
}

func (m *Simple) endReception() {
	p, collided := m.incoming, m.collided
	m.incoming, m.collided = nil, false
	switch {
	case m.isDeaf() || !collided && !isFor(&m.Mac, p):
		m.Free(p)
	case collided:
		m.DropFor(p, linklayer.DropCollision)
	case p.Errors != 0:
		m.DropFor(p, linklayer.DropCorrupt)
	default:
		m.UpTarget.Send(p)
	}
}

func (m *Simple) traceEvent(event string, p *sdk.Packet) {
	if m.events.IsZero() {
		return
	}
	line := fmt.Sprintf("E -t %s %s %s %s", units.AppendRoundedTime(nil, m.Now()), event,
		m.addresses.Append(nil, p.Src.Node), m.addresses.Append(nil, p.Dst.Node))
	m.Tell(m.events, sdk.Signal{Name: pluginapi.SignalTraceLine, Value: sdk.Value{Text: line}})
}
