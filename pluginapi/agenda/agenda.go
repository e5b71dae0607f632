// Package agenda orders future events by time and, on a tie, by the order in
// which they were scheduled (manual section 4.2).
package agenda

import "math"

// Instant is a place in the order of events.
type Instant struct {
	Time float64
	Rank uint64
}

// Never is after every event.
func Never() Instant { return Instant{Time: math.Inf(1), Rank: math.MaxUint64} }

// Before reports whether a comes first.
func (a Instant) Before(b Instant) bool {
	return a.Time < b.Time || a.Time == b.Time && a.Rank < b.Rank
}

// Handler is what an event does.
type Handler interface {
	Fire()
}

// Event is an entry that can be on one agenda at a time. It must not be copied while it is.
type Event struct {
	Handler Handler
	place   int // 1 + its seat; 0 when it is not pending
}

// Pending reports whether the event is on an agenda.
func (e *Event) Pending() bool { return e.place != 0 }

// Agenda is a priority queue of events. The zero value is empty.
//
// It is a knockout tournament: each event has a seat, and each node of a tree
// holds the earliest of the seats below it. Unlike a heap's, the path that a
// change takes is known beforehand, so the processor has nothing to guess.
type Agenda struct {
	seats []seat    // their number is a power of two
	tree  []entrant // node n has children 2n and 2n+1; the leaves are the second half
	free  []int
	// vacant is 1 + the seat that Pop has emptied, if the tree still holds its old time.
	// Most handlers schedule an event, which then takes the seat with a single replay.
	vacant int
}

type seat struct {
	at    Instant
	event *Event
}

// entrant is the bits of a time, with the number of its seat in place of the lowest.
// Times are never negative, so their bits are in their order.
type entrant uint64

const signBit = 1 << 63

func (a *Agenda) seatBits() entrant { return entrant(len(a.seats) - 1) }

func (a *Agenda) entrantAt(place int, time float64) entrant {
	return entrant(math.Float64bits(time))&^(signBit|a.seatBits()) | entrant(place)
}

// nobody is later than any time, and differs for each seat so that it never ties.
func nobody(place int) entrant { return signBit | entrant(place)<<31 | entrant(place) }

// first is the seat of the earliest event, or -1.
func (a *Agenda) first() int {
	if a.vacant != 0 {
		a.release(a.vacant - 1)
		a.vacant = 0
	}
	if len(a.tree) == 0 || a.tree[1] >= signBit {
		return -1
	}
	return int(a.tree[1] & a.seatBits())
}

// Next is the instant of the first event, or Never().
func (a *Agenda) Next() Instant {
	if place := a.first(); place >= 0 {
		return a.seats[place].at
	}
	return Never()
}

// Pop removes the first event; it returns nil if there is none.
func (a *Agenda) Pop() (*Event, Instant) {
	place := a.first()
	if place < 0 {
		return nil, Never()
	}
	taken := &a.seats[place]
	taken.event.place, a.vacant = 0, place+1
	return taken.event, taken.at
}

// Schedule puts e at an instant, moving it if it is pending.
func (a *Agenda) Schedule(e *Event, at Instant) {
	place := e.place - 1
	switch {
	case place >= 0:
	case a.vacant != 0:
		place, a.vacant = a.vacant-1, 0
	default:
		if len(a.free) == 0 {
			a.grow()
		}
		last := len(a.free) - 1
		place, a.free = a.free[last], a.free[:last]
	}
	taken := &a.seats[place]
	e.place, taken.at, taken.event = place+1, at, e
	a.replay(place, a.entrantAt(place, at.Time))
}

// Cancel removes e if it is pending.
func (a *Agenda) Cancel(e *Event) {
	if e.place != 0 {
		a.release(e.place - 1)
		e.place = 0
	}
}

func (a *Agenda) release(place int) {
	a.seats[place].event = nil
	a.free = append(a.free, place)
	a.replay(place, nobody(place))
}

// replay plays the matches on the way up from a seat that has changed hands.
func (a *Agenda) replay(place int, winner entrant) {
	tree, seatBits := a.tree, a.seatBits()
	for node := uint(len(a.seats) + place); node > 1; node /= 2 {
		tree[node] = winner
		other := tree[node^1]
		if other^winner <= seatBits {
			a.replayClosely(node)
			return
		}
		winner = min(winner, other)
	}
	tree[1] = winner
}

// replayClosely goes on from a match that the entrants alone cannot decide.
func (a *Agenda) replayClosely(node uint) {
	for ; node > 1; node /= 2 {
		a.tree[node/2] = a.match(a.tree[node], a.tree[node^1])
	}
}

func (a *Agenda) match(one, other entrant) entrant {
	switch seatBits := a.seatBits(); {
	case one^other > seatBits:
		return min(one, other)
	case a.seats[other&seatBits].at.Before(a.seats[one&seatBits].at):
		return other
	}
	return one
}

// grow doubles the seats, all of which are taken.
func (a *Agenda) grow() {
	taken, size := len(a.seats), max(2, 2*len(a.seats))
	a.tree, a.seats = make([]entrant, 2*size), append(a.seats, make([]seat, size-taken)...)
	for place := size - 1; place >= 0; place-- {
		if place < taken {
			a.tree[size+place] = a.entrantAt(place, a.seats[place].at.Time)
		} else {
			a.tree[size+place], a.free = nobody(place), append(a.free, place)
		}
	}
	for node := size - 1; node > 0; node-- {
		a.tree[node] = a.match(a.tree[2*node], a.tree[2*node+1])
	}
}
