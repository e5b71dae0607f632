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

	// Packets in flight wait here in order of arrival, and only the first has
	// an event: that keeps the scheduler's heap small.
	flights       []flight // a ring whose length is a power of two
	first, flying int
	arrival       agenda.Event
	latestArrival float64
}

type flight struct {
	at     agenda.Instant
	packet *Packet
	target Receiver
}

// Receive starts to transmit p.
func (l *DelayLink) Receive(p *Packet, upstream Upstream) {
	if !(l.Bandwidth > 0) {
		Fail(l, errors.New("its bandwidth is not above zero, so a packet would never arrive; give the link a bandwidth such as 1Mb"))
	}
	if l.Target == nil {
		l.failWithoutTarget()
	}
	transmission := 8 * float64(p.Size) / l.Bandwidth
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
	l.launch(flight{l.Sim.Reserve(travel), p, l.Target})
	if upstream != nil {
		upstream.ResumeAt(l.Sim.Reserve(transmission))
	}
}

func (l *DelayLink) flight(i int) *flight { return &l.flights[(l.first+i)&(len(l.flights)-1)] }

func (l *DelayLink) launch(f flight) {
	if l.flying == len(l.flights) {
		larger := make([]flight, max(2, 2*l.flying))
		for i := range l.flying {
			larger[i] = *l.flight(i)
		}
		l.flights, l.first, l.arrival.Handler = larger, 0, l
	}
	place := l.flying
	for ; place > 0 && f.at.Time < l.flight(place-1).at.Time; place-- {
		*l.flight(place) = *l.flight(place - 1)
	}
	*l.flight(place) = f
	l.flying++
	if place == 0 {
		l.Sim.Schedule(&l.arrival, f.at)
	}
}

func (l *DelayLink) land() flight {
	f := l.flights[l.first]
	l.first = (l.first + 1) & (len(l.flights) - 1)
	l.flying--
	return f
}

// Fire delivers the first packet in flight.
func (l *DelayLink) Fire() {
	f := l.land()
	if l.flying > 0 {
		l.Sim.Schedule(&l.arrival, l.flights[l.first].at)
	}
	if l.Dynamic {
		f.target = l.Target
	}
	f.target.Receive(f.packet, nil)
}

// Reset drops the packets in flight on a dynamic link.
func (l *DelayLink) Reset() {
	if !l.Dynamic {
		return
	}
	l.Sim.Cancel(&l.arrival)
	for l.flying > 0 {
		l.Drop(l.land().packet)
	}
}
