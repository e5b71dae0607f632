package core

import (
	"errors"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

// Delayer sits between a queue and its wire, and holds a packet back while a
// channel is allocated after an idle time, or during a spike of delay.
type Delayer struct {
	Connector
	// After more than a draw of IdleTime without a packet, the next waits for a draw of AllocationTime.
	IdleTime, AllocationTime Signalled

	spikeGap, spikeLength Signalled
	allocated, spikeEdge  callback

	held     *Packet
	queue    Upstream
	lastSent float64

	allocating, blocked, wireBusy bool
}

// callback is an event that calls a function.
type callback struct {
	agenda.Event
	run func()
}

func (c *callback) Fire() { c.run() }

// NewDelayer returns a delayer that has been idle for long.
func NewDelayer(sim *Simulation) *Delayer {
	const longAgo = -100000
	d := &Delayer{Connector: Connector{Sim: sim}, lastSent: longAgo}
	d.allocated.Handler, d.spikeEdge.Handler = &d.allocated, &d.spikeEdge
	d.allocated.run, d.spikeEdge.run = d.endAllocation, d.toggleSpike
	return d
}

func (d *Delayer) draw(from Signalled) float64 {
	return from.Signal(d, pluginapi.Signal{Name: pluginapi.SignalDraw}).Real
}

// Receive holds p until it may go.
func (d *Delayer) Receive(p *Packet, upstream Upstream) {
	if d.held != nil {
		Fail(d, errors.New("it was given a packet while it held one; put it after a queue, with $ns insert-delayer"))
	}
	d.held, d.queue = p, upstream
	if d.AllocationTime != nil && d.Sim.Time()-d.lastSent > d.draw(d.IdleTime) {
		d.allocating = true
		d.Sim.ScheduleAfter(&d.allocated.Event, d.draw(d.AllocationTime))
		return
	}
	d.release()
}

func (d *Delayer) endAllocation() {
	d.allocating = false
	d.release()
}

// StartSpikes blocks the link again and again, for draws of length after draws of gap.
func (d *Delayer) StartSpikes(gap, length Signalled) {
	d.spikeGap, d.spikeLength = gap, length
	d.Sim.ScheduleAfter(&d.spikeEdge.Event, d.draw(gap))
}

func (d *Delayer) toggleSpike() {
	if !d.blocked {
		d.Block()
		d.Sim.ScheduleAfter(&d.spikeEdge.Event, d.draw(d.spikeLength))
		return
	}
	d.Sim.ScheduleAfter(&d.spikeEdge.Event, d.draw(d.spikeGap))
	d.Unblock()
}

// Block holds packets back until Unblock.
func (d *Delayer) Block() { d.blocked = true }

// Unblock lets packets through again.
func (d *Delayer) Unblock() {
	d.blocked = false
	d.release()
}

// Resume notes that the wire is free.
func (d *Delayer) Resume() {
	d.wireBusy = false
	d.release()
}

// ResumeAt does so at an instant.
func (d *Delayer) ResumeAt(at agenda.Instant) { d.Sim.ResumeAt(d, at) }

// release sends the packet held, if nothing is in the way, and asks the queue for another.
func (d *Delayer) release() {
	if d.wireBusy || d.allocating || d.blocked {
		return
	}
	if p := d.held; p != nil {
		d.held, d.wireBusy, d.lastSent = nil, true, d.Sim.Time()
		d.Send(p, d)
	}
	if d.queue != nil {
		d.queue.Resume()
	}
}
