package core

import "nsgo/pluginapi/agenda"

// flight is a packet on a wire.
type flight struct {
	at     agenda.Instant
	packet *Packet
	target Receiver
}

// set goes field by field: a whole flight would be built on the stack and copied, which stalls the processor.
func (f *flight) set(at agenda.Instant, p *Packet, target Receiver) {
	f.at, f.packet, f.target = at, p, target
}

// flights is a queue in order of arrival.
type flights struct {
	ring         []flight // its length is zero or a power of two
	first, count int
	latest       float64 // none arrives later
}

func (q *flights) at(i int) *flight { return &q.ring[(q.first+i)&(len(q.ring)-1)] }

// insert makes a place for a flight that arrives at a time, after any others that do.
func (q *flights) insert(time float64) *flight {
	if q.count == len(q.ring) {
		q.grow()
	}
	place := q.count
	q.count++
	if time >= q.latest {
		q.latest = time
		return q.at(place)
	}
	for ; place > 0 && time < q.at(place-1).at.Time; place-- {
		*q.at(place) = *q.at(place - 1)
	}
	return q.at(place)
}

// prepend puts a flight before all the others.
func (q *flights) prepend(f *flight) {
	if q.count == len(q.ring) {
		q.grow()
	}
	q.first, q.count, q.latest = (q.first-1)&(len(q.ring)-1), q.count+1, max(q.latest, f.at.Time)
	q.ring[q.first] = *f
}

// pop returns the first flight, which is good until the next change, or nil.
func (q *flights) pop() *flight {
	if q.count == 0 {
		return nil
	}
	first := &q.ring[q.first]
	q.first, q.count = (q.first+1)&(len(q.ring)-1), q.count-1
	return first
}

func (q *flights) grow() {
	larger := make([]flight, max(4, 2*q.count))
	for i := range q.count {
		larger[i] = *q.at(i)
	}
	q.ring, q.first = larger, 0
}
