package core

import "nsgo/pluginapi/paths"

type (
	// Hop is a one-way link between two nodes.
	Hop = paths.Hop
	// ShortestPaths finds next hops in a fixed graph.
	ShortestPaths = paths.ShortestPaths
)

// StaticRoutes says which link leads from a node towards another (manual section 30.2.1).
// A nil *StaticRoutes has no routes.
type StaticRoutes struct {
	paths *ShortestPaths
	heads map[Hop]Receiver
	// earlier are the routes that these replaced, newest first. ns-2 keeps the
	// old route to a node that can no longer be reached.
	earlier []*StaticRoutes
}

// NewStaticRoutes returns routes along paths, over the links whose heads are
// given. They take the place of replaced, which may be nil.
func NewStaticRoutes(paths *ShortestPaths, heads map[Hop]Receiver, replaced *StaticRoutes) *StaticRoutes {
	routes := &StaticRoutes{paths: paths, heads: heads}
	if replaced != nil {
		latest := &StaticRoutes{paths: replaced.paths, heads: replaced.heads}
		for _, old := range append([]*StaticRoutes{latest}, replaced.earlier...) {
			if !paths.HasLinksOf(old.paths) {
				routes.earlier = append(routes.earlier, old)
			}
		}
	}
	return routes
}

// Nodes is one more than the highest node that there is or was a route to.
func (r *StaticRoutes) Nodes() int {
	count := r.paths.Nodes()
	for _, old := range r.earlier {
		count = max(count, old.paths.Nodes())
	}
	return count
}

// Next returns the head of the link that leads from one node towards another, or nil.
func (r *StaticRoutes) Next(from, to int) Receiver {
	if r == nil || from == to {
		return nil
	}
	return r.heads[Hop{From: from, To: r.paths.NextHop(from, to)}]
}

func (r *StaticRoutes) stale(from, to int) Receiver {
	if r == nil {
		return nil
	}
	for _, old := range r.earlier {
		if head := old.Next(from, to); head != nil {
			return head
		}
	}
	return nil
}
