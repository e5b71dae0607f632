package aodv

import (
	"iter"
	"slices"
)

// State says whether a route can be used.
type State uint8

// The states of a route.
const (
	Invalid State = iota
	Valid
	UnderRepair
)

// Infinity is the hop count of an Invalid route.
const Infinity = 255

// Route is an entry of the routing table (RFC 3561 section 6.2).
type Route struct {
	Destination int
	Sequence    uint32
	State       State
	HopCount    int
	NextHop     int
	Expiry      float64

	precursors []int
	search     search
}

// improvedBy reports whether a route is fresher than r, or as fresh and shorter.
func (r *Route) improvedBy(sequence uint32, hops uint8) bool {
	return sequence > r.Sequence || sequence == r.Sequence && int(hops) < r.HopCount
}

func (r *Route) update(sequence uint32, hops uint8, nextHop int) {
	r.State, r.Sequence, r.HopCount, r.NextHop = Valid, sequence, int(hops), nextHop
}

func (r *Route) invalidate() {
	if r.State != Invalid {
		r.search.lastHopCount = r.HopCount
		r.State, r.HopCount, r.NextHop, r.Expiry = Invalid, Infinity, 0, 0
	}
}

// known is also true of a route under repair. r may be nil.
func (r *Route) known() bool { return r != nil && r.HopCount != Infinity }

func (r *Route) addPrecursor(neighbour int) {
	if !slices.Contains(r.precursors, neighbour) {
		r.precursors = append(r.precursors, neighbour)
	}
}

func (r *Route) removePrecursor(neighbour int) {
	if i := slices.Index(r.precursors, neighbour); i >= 0 {
		r.precursors = slices.Delete(r.precursors, i, i+1)
	}
}

// Table holds a route for every destination that the node has heard of.
type Table struct {
	byDestination map[int]*Route
	oldestFirst   []*Route
}

// Find returns the route to a destination, or nil.
func (t *Table) Find(destination int) *Route { return t.byDestination[destination] }

// To returns the route to a destination, adding an Invalid one if there is none.
func (t *Table) To(destination int) *Route {
	route := t.Find(destination)
	if route == nil {
		if t.byDestination == nil {
			t.byDestination = map[int]*Route{}
		}
		route = &Route{Destination: destination, HopCount: Infinity, search: search{lastHopCount: Infinity}}
		t.byDestination[destination], t.oldestFirst = route, append(t.oldestFirst, route)
	}
	return route
}

// All gives the newest route first.
func (t *Table) All() iter.Seq[*Route] {
	return func(yield func(*Route) bool) {
		for _, route := range slices.Backward(t.oldestFirst) {
			if !yield(route) {
				return
			}
		}
	}
}
