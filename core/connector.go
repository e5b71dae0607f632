package core

import (
	"errors"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/runaway"
)

// Receiver is anything that a packet can be given to.
type Receiver interface {
	// Receive takes p. Upstream, if not nil, sends no more until it is resumed.
	Receive(p *Packet, upstream Upstream)
}

// Upstream is a queue that waits for the link to be free.
type Upstream interface {
	// Resume lets it send its next packet.
	Resume()
	// ResumeAt does so at an instant taken from Scheduler.Reserve.
	ResumeAt(at agenda.Instant)
}

// Reentrant is a Receiver that can say that packets given to it may reach an
// agent before Receive returns. A plugin then waits for each send.
type Reentrant interface {
	MayReenter() bool
}

// Signalled is an object that takes signals from others, which may be in plugins.
type Signalled interface {
	Signal(from any, signal pluginapi.Signal) pluginapi.Value
}

// Connector passes packets to one target and drops them to another (manual section 6.2).
type Connector struct {
	Sim        *Simulation
	Target     Receiver
	DropTarget Receiver
	Debug      bool `ns:"debug_=false" help:"print what the object does"`

	loops  runaway.Watch
	headOf *Link
}

// Receive passes p on.
func (c *Connector) Receive(p *Packet, upstream Upstream) { c.Send(p, upstream) }

// Send gives p to the target.
func (c *Connector) Send(p *Packet, upstream Upstream) {
	c.watchForLoop()
	c.sendUnwatched(p, upstream)
}

func (c *Connector) watchForLoop() {
	if c.loops.Looping(&c.Sim.Now) {
		Fail(c, errors.New(runaway.Advice))
	}
}

// sendUnwatched is Send for an object that ends any loop itself, as a queue does by blocking.
func (c *Connector) sendUnwatched(p *Packet, upstream Upstream) {
	if c.Target == nil {
		c.failWithoutTarget()
	}
	c.Target.Receive(p, upstream)
}

func (c *Connector) failWithoutTarget() {
	Fail(c, errors.New("it has a packet to pass on but no target; give it one with `$object target $next`"))
}

// Drop gives p to the drop target, or frees it if there is none.
func (c *Connector) Drop(p *Packet) {
	if c.DropTarget == nil {
		c.Sim.Packets.Free(p)
	} else {
		c.watchForLoop()
		c.DropTarget.Receive(p, nil)
	}
}

// Wiring returns the connector that another type embeds.
func (c *Connector) Wiring() *Connector { return c }
