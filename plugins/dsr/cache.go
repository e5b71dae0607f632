package dsr

import "slices"

// The sizes of the two parts of the cache, in paths.
const (
	primaryPaths   = 30
	secondaryPaths = 64
)

// cache holds paths that start at its node (RFC 4728 section 4.1). Those that the
// node has asked for or used are kept apart, so that overheard ones cannot push them out.
type cache struct {
	self               int32
	primary, secondary pathStore
}

func newCache(self int32) cache {
	return cache{self, pathStore{capacity: primaryPaths}, pathStore{capacity: secondaryPaths}}
}

// add keeps a path from a route discovery.
func (c *cache) add(path Path) {
	if path.Length > 1 && path.Slots[0] == c.self {
		c.primary.add(path.Nodes())
	}
}

// notice learns from the route of a packet that was on its way to route[position].
func (c *cache) notice(route []int32, position int32) {
	switch own := slices.Index(route, c.self); {
	case len(route) < 2 || own == len(route)-1:
	case own >= 0:
		c.secondary.add(route[own:])
	case position > 0:
		viaSender := pathOf([]int32{c.self}, route[position-1:])
		c.secondary.add(viaSender.Nodes())
	}
}

// find returns the shortest path to a node. With promote, an overheard one becomes primary.
func (c *cache) find(destination int32, promote bool) (route Path, found bool) {
	best, length := c.primary.shortest(destination, LongestPath+1)
	overheard, length := c.secondary.shortest(destination, length)
	if overheard != nil {
		best = overheard
	} else if best == nil {
		return route, false
	}
	route.set(best.Slots[:length])
	if overheard != nil && promote {
		c.primary.add(overheard.Nodes())
		overheard.Length = 0
	}
	return route, true
}

func (c *cache) removeLink(l link) {
	c.primary.truncateAt(l)
	c.secondary.truncateAt(l)
}

// pathStore replaces its paths in turn once it is full.
type pathStore struct {
	paths            []Path
	capacity, victim int
}

// add uses the first slot that is empty, or holds a part of nodes, or holds it all.
func (s *pathStore) add(nodes []int32) {
	for i := range s.paths {
		path := &s.paths[i]
		shared := min(int(path.Length), len(nodes))
		if shared > 0 && path.Slots[shared-1] != nodes[shared-1] || !slices.Equal(path.Slots[:shared], nodes[:shared]) {
			continue
		}
		if shared < len(nodes) {
			path.set(nodes)
		}
		return
	}
	if len(s.paths) < s.capacity {
		s.paths = append(s.paths, pathOf(nodes))
		return
	}
	s.paths[s.victim].set(nodes)
	s.victim = (s.victim + 1) % s.capacity
}

// shortest returns the first path that reaches destination in the fewest nodes, if that is under limit.
func (s *pathStore) shortest(destination int32, limit int) (best *Path, length int) {
	for i := range s.paths {
		path := &s.paths[i]
		if at := slices.Index(path.Slots[:min(int(path.Length), limit-1)], destination); at >= 0 {
			best, limit = path, at+1
		}
	}
	return best, limit
}

func (s *pathStore) truncateAt(l link) {
	for i := range s.paths {
		path := &s.paths[i]
		if at := path.find(l); at == 0 {
			path.Length = 0
		} else if at > 0 {
			path.Length = int32(at + 1)
		}
	}
}
