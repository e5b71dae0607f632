package dsdv

import (
	"slices"

	"nsgo/sdk"
)

// infinity is the metric of a broken route.
const infinity = 250

// never is how long a route that no update has named stays out of updates: a week.
const never = 7 * 24 * 60 * 60

// entry is what a node knows of the way to one destination.
type entry struct {
	nextHop  int
	metric   int
	sequence uint32 // even from the destination, odd from a node that has lost it

	// A route is not advertised until a better one has had time to arrive.
	advertiseAt  float64
	settlingTime float64
	firstHeard   float64 // with this sequence number
	bestHeard    float64

	newSequence, newMetric bool // since it was last advertised
	advertisedMetric       int
}

type route struct {
	entry
	destination int
	trigger     *sdk.Timer // for an update that advertises it
	silence     *sdk.Timer // if the destination is a neighbour
	waiting     sdk.FIFO   // while it is broken
}

// usable is false for nil.
func (r *route) usable() bool { return r != nil && r.metric != infinity }

func (r *route) triggered() bool { return r.trigger != nil && r.trigger.Pending() }

// table is in order of destination.
type table struct {
	destinations []int
	all          []*route
}

func (t *table) find(destination int) *route {
	if i, found := slices.BinarySearch(t.destinations, destination); found {
		return t.all[i]
	}
	return nil
}

// to returns the route to a destination, adding a blank one if it is new.
func (t *table) to(destination int) (r *route, isNew bool) {
	i, found := slices.BinarySearch(t.destinations, destination)
	if !found {
		t.destinations, t.all = slices.Insert(t.destinations, i, destination), slices.Insert(t.all, i, &route{destination: destination})
	}
	return t.all[i], !found
}

// guess is an entry for a destination that no update has named.
func (a *Agent) guess(destination, metric int) entry {
	now := a.Now()
	return entry{nextHop: destination, metric: metric, advertiseAt: now + never, settlingTime: a.FirstSettling, firstHeard: now, bestHeard: now}
}
