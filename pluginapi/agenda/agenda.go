// Package agenda orders future events by time and, on a tie, by the order in
// which they were scheduled (manual section 4.2).
package agenda

import (
	"math"
	"math/bits"
)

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
	seats []seat
	tree  []entrant // node n has children 2n and 2n+1; the leaves are the second half
	free  []int
	// vacant is 1 + the seat that Pop has emptied, if the tree still holds its old time.
	// Most handlers schedule an event, which then takes the seat with a single replay.
	vacant int
}

type seat struct {
	rank  uint64
	event *Event
}

type entrant struct {
	time uint64 // the bits of a time, which is never negative, and so are in its order
	seat int
}

// nobody is later than any time, and differs for each seat so that it never ties.
func nobody(seat int) entrant { return entrant{math.MaxUint64 - uint64(seat), seat} }

// first is the earliest event, if there is one.
func (a *Agenda) first() (*Event, Instant) {
	if a.vacant != 0 {
		a.release(a.vacant - 1)
		a.vacant = 0
	}
	if len(a.free) == len(a.seats) {
		return nil, Never()
	}
	winner := a.tree[1]
	taken := &a.seats[winner.seat]
	return taken.event, Instant{math.Float64frombits(winner.time), taken.rank}
}

// Next is the instant of the first event, or Never().
func (a *Agenda) Next() Instant {
	_, at := a.first()
	return at
}

// Pop removes the first event; it returns nil if there is none.
func (a *Agenda) Pop() (*Event, Instant) {
	event, at := a.first()
	if event != nil {
		event.place, a.vacant = 0, event.place
	}
	return event, at
}

// Schedule puts e at an instant, moving it if it is pending.
func (a *Agenda) Schedule(e *Event, at Instant) {
	const sign = 1 << 63 // -0 would sort last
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
	e.place, a.seats[place] = place+1, seat{at.Rank, e}
	a.replay(entrant{math.Float64bits(at.Time) &^ sign, place})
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
	a.replay(nobody(place))
}

// replay plays the matches on the way up from a seat that has changed hands.
func (a *Agenda) replay(winner entrant) {
	tree := a.tree
	for node := uint(len(a.seats) + winner.seat); node > 1; node /= 2 {
		tree[node] = winner
		if other := tree[node^1]; other.time == winner.time {
			winner = a.match(winner, other)
		} else { // match, with no branch to mispredict
			_, earlier := bits.Sub64(other.time, winner.time, 0)
			winner = entrant{min(winner.time, other.time), winner.seat ^ (winner.seat^other.seat)&-int(earlier)}
		}
	}
	tree[1] = winner
}

func (a *Agenda) match(one, other entrant) entrant {
	if other.time < one.time || other.time == one.time && a.seats[other.seat].rank < a.seats[one.seat].rank {
		return other
	}
	return one
}

// grow doubles the seats, all of which are taken.
func (a *Agenda) grow() {
	taken, size := len(a.seats), max(2, 2*len(a.seats))
	tree := make([]entrant, 2*size)
	copy(tree[size:], a.tree[taken:])
	a.tree, a.seats = tree, append(a.seats, make([]seat, size-taken)...)
	for place := size - 1; place >= taken; place-- {
		tree[size+place], a.free = nobody(place), append(a.free, place)
	}
	for node := size - 1; node > 0; node-- {
		tree[node] = a.match(tree[2*node], tree[2*node+1])
	}
}
