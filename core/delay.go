package core

import (
	"errors"

	"nsgo/pluginapi/agenda"
)

// DelayLink is the wire: it delays a packet by its transmission and
// propagation times, and tells the queue when it is free (manual chapter 8).
type DelayLink struct {
	Connector
	Bandwidth       float64 `ns:"bandwidth_=1.5Mb,bandwidth" help:"bits a second"`
	Delay           float64 `ns:"delay_=100ms,time" help:"propagation delay"`
	AvoidReordering bool    `ns:"avoidReordering_=false" help:"keep packets in order when the delay shrinks"`
	// Dynamic means that the link can fail, and so loses what it carries on Reset.
	Dynamic bool

	// Only the first packet in flight has an event, which keeps the agenda small.
	arrival       agenda.Event
	front         flight // its packet is nil if there is none
	behind        flights
	end           *wireEnd // nil unless an agent has subscribed
	latestArrival float64  // as AvoidReordering reckons it
}

// Receive starts to transmit p.
func (l *DelayLink) Receive(p *Packet, upstream Upstream) {
	if !(l.Bandwidth > 0) {
		Fail(l, errors.New("its bandwidth is not above zero, so a packet would never arrive; give the link a bandwidth such as 1Mb"))
	}
	if l.Target == nil {
		l.failWithoutTarget()
	}
	transmission := l.transmissionTime(p)
	travel := transmission + l.Delay
	if l.AvoidReordering && !l.Dynamic {
		if now := l.Sim.Now.Time; travel < l.latestArrival-now && l.latestArrival > 0 {
			l.latestArrival += transmission
			travel = l.latestArrival - now
		} else {
			l.latestArrival = now + transmission + l.Delay
		}
	}
	if travel < 0 {
		Fail(l, errors.New("its delay is negative, so a packet would arrive in the past; give the link a delay such as 10ms"))
	}
	l.launch(p, l.Sim.Reserve(travel))
	if upstream != nil {
		upstream.ResumeAt(l.Sim.Reserve(transmission))
	}
}

func (l *DelayLink) transmissionTime(p *Packet) float64 { return 8 * float64(p.Size) / l.Bandwidth }

func (l *DelayLink) launch(p *Packet, at agenda.Instant) {
	if l.end != nil {
		l.end.announce(p, at.Time)
	}
	if l.front.packet != nil {
		if at.Time >= l.front.at.Time {
			l.behind.insert(at.Time).set(at, p, l.Target)
			return
		}
		l.behind.prepend(&l.front)
	}
	l.front.set(at, p, l.Target)
	l.arrival.Handler = l
	l.Sim.Schedule(&l.arrival, at)
}

func (l *DelayLink) land() (*Packet, Receiver) {
	p, target := l.front.packet, l.front.target
	if next := l.behind.pop(); next != nil {
		l.front.set(next.at, next.packet, next.target)
		l.Sim.Schedule(&l.arrival, next.at)
	} else {
		l.front.packet = nil
	}
	return p, target
}

// Fire delivers the first packet in flight.
func (l *DelayLink) Fire() {
	p, target := l.land()
	if l.Dynamic {
		target = l.Target
	}
	target.Receive(p, nil)
}

// Reset drops the packets in flight on a dynamic link.
func (l *DelayLink) Reset() {
	if !l.Dynamic {
		return
	}
	for l.front.packet != nil {
		p, _ := l.land()
		l.Drop(p)
	}
	l.Sim.Cancel(&l.arrival)
}
