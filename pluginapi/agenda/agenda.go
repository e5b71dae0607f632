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
	place   int // 1 + its index in the heap; 0 when it is not pending
}

// Pending reports whether the event is on an agenda.
func (e *Event) Pending() bool { return e.place != 0 }

type entry struct {
	Instant
	event *Event
}

const arity = 4

// Agenda is a priority queue of events. The zero value is empty.
type Agenda struct {
	heap []entry
	// vacant means that Pop has left a hole at the root. Most handlers
	// schedule an event, which then fills the hole with a single sift.
	vacant bool
}

// Next is the instant of the first event, or Never().
func (a *Agenda) Next() Instant {
	a.settle()
	if len(a.heap) == 0 {
		return Never()
	}
	return a.heap[0].Instant
}

// Pop removes the first event; it returns nil if there is none.
func (a *Agenda) Pop() (*Event, Instant) {
	a.settle()
	if len(a.heap) == 0 {
		return nil, Never()
	}
	first := &a.heap[0]
	first.event.place = 0
	a.vacant = true
	return first.event, first.Instant
}

// Schedule puts e at an instant, moving it if it is pending.
func (a *Agenda) Schedule(e *Event, at Instant) {
	at.Time = math.Abs(at.Time) // -0 would sort last
	switch {
	case e.place != 0:
		a.settle()
		a.replace(e.place-1, entry{at, e})
	case a.vacant:
		a.vacant = false
		a.sink(0, entry{at, e})
	default:
		a.heap = append(a.heap, entry{})
		a.rise(len(a.heap)-1, entry{at, e})
	}
}

// Cancel removes e if it is pending.
func (a *Agenda) Cancel(e *Event) {
	if e.place == 0 {
		return
	}
	a.settle()
	i := e.place - 1
	e.place = 0
	a.fill(i)
}

func (a *Agenda) settle() {
	if a.vacant {
		a.vacant = false
		a.fill(0)
	}
}

// fill moves the last entry into the hole at i.
func (a *Agenda) fill(i int) {
	last := len(a.heap) - 1
	moved := a.heap[last]
	a.heap[last].event = nil
	a.heap = a.heap[:last]
	if i < last {
		a.replace(i, moved)
	}
}

func (a *Agenda) replace(i int, e entry) {
	if i > 0 && e.Before(a.heap[(i-1)/arity].Instant) {
		a.rise(i, e)
	} else {
		a.sink(i, e)
	}
}

func (a *Agenda) rise(i int, e entry) {
	heap := a.heap
	for i > 0 {
		parent := (i - 1) / arity
		if !e.Before(heap[parent].Instant) {
			break
		}
		heap[i] = heap[parent]
		heap[i].event.place = i + 1
		i = parent
	}
	heap[i] = e
	e.event.place = i + 1
}

// precedes is Before as 1 or 0, with no branch to mispredict. Times are never
// negative, so they are ordered as their bits are.
func (e *entry) precedes(other *entry) int {
	_, borrow := bits.Sub64(e.Rank, other.Rank, 0)
	_, borrow = bits.Sub64(math.Float64bits(e.Time), math.Float64bits(other.Time), borrow)
	return int(borrow)
}

func (a *Agenda) sink(i int, e entry) {
	heap := a.heap
	for first := arity*i + 1; first < len(heap); first = arity*i + 1 {
		least := first
		if first+arity <= len(heap) {
			children := (*[arity]entry)(heap[first:])
			left, right := children[1].precedes(&children[0]), 2+children[3].precedes(&children[2])
			least += left + (right-left)*children[right&3].precedes(&children[left&3])
		} else {
			for child := first + 1; child < len(heap); child++ {
				least += (child - least) * heap[child].precedes(&heap[least])
			}
		}
		if heap[least].precedes(&e) == 0 {
			break
		}
		heap[i] = heap[least]
		heap[i].event.place = i + 1
		i = least
	}
	heap[i] = e
	e.event.place = i + 1
}
