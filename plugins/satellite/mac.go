package satellite

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// headerBytes stands for all headers below IP.
const headerBytes = 16

// Mac sends one frame after another, and never collides (manual section 17.2.2).
type Mac struct {
	linklayer.Mac
	TraceDrops      bool `ns:"trace_drops_=true" help:"record the frames that Aloha gives up on"`
	TraceCollisions bool `ns:"trace_collisions_=true" help:"record Aloha's collisions"`
	_               bool `ns:"abstract_=false" help:"unused on a satellite link"`

	drops, collisions *Trace
}

// MacClass is Mac/Sat.
func MacClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/Sat", Help: "a satellite MAC with no contention", Extends: linklayer.MacClass(),
		New:      func() sdk.Instance { return &Mac{} },
		Defaults: map[string]string{"bandwidth_": "2Mb"},
		Commands: []sdk.Command{
			{Name: "set_drop_trace", Args: "trace", Help: "record drops in trace", Run: func(m *Mac, t *Trace) { m.drops = t }},
			{Name: "set_coll_trace", Args: "trace", Help: "record collisions in trace", Run: func(m *Mac, t *Trace) { m.collisions = t }},
		},
		Script: `
Mac/Sat instproc init args {
	$self next {*}$args
	set ns [Simulator instance]
	if {[set file [$ns get-ns-traceall]] ne ""} {
		set address [$self id]
		$self set_drop_trace [$ns create-trace Sat/Drop $file $address $address]
		$self set_coll_trace [$ns create-trace Sat/Collision $file $address $address]
	}
}
`,
	}
}

// ReceiveFrom sends a packet from the queue, or takes one whose first bit has arrived.
func (m *Mac) ReceiveFrom(p *sdk.Packet, queue sdk.Ref) {
	switch {
	case p.Direction != sdk.Up:
		m.Upstream = queue
		m.After(m.transmit(p), m.ResumeUpstream)
	case m.isAddressed(p):
		m.SendAfter(m.Delay+linklayer.Header.Of(p).Airtime, m.UpTarget, p)
	default:
		m.Drop(p)
	}
}

// transmit returns the seconds that p takes.
func (m *Mac) transmit(p *sdk.Packet) float64 {
	if !(m.Bandwidth > 0) {
		m.Failf("bandwidth_ is %g, so a packet would never leave; give the link a bandwidth above zero", m.Bandwidth)
	}
	airtime, frame := m.TimeToSend(p.Size+headerBytes), linklayer.Header.Of(p)
	frame.Source, frame.Airtime = int32(m.Address), airtime
	m.DownTarget.Send(p)
	return airtime
}

func (m *Mac) isAddressed(p *sdk.Packet) bool {
	destination := int(linklayer.Header.Of(p).Destination)
	return destination == m.Address || destination == sdk.Broadcast
}

// ignores reports whether p's arrival would change nothing.
func (m *Mac) ignores(p *sdk.Packet) bool { return m.DropTarget.IsZero() && !m.isAddressed(p) }
