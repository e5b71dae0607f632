package paths

import "math"

// Limits on what a mesh remembers: about 100 MB of searches and 50 MB of steps.
const (
	mostSearchEntries = 1 << 23
	mostSteps         = 1 << 20
)

// mesh is the part of a graph that has cycles or one-way links. It numbers its
// nodes anew, in the same order.
type mesh struct {
	nodes   []int32 // the graph's number of each
	indexOf []int32 // the reverse
	arcs    [][]arc

	searches []*search // from each node; nil if not made, or forgotten
	searched []int32   // the nodes that have one, oldest first
	frontier frontier
	settled  []bool

	// If costs are positive and add without rounding, every node on a path
	// would choose the rest of that same path. One search then serves them all.
	pathsNest bool
	steps     map[[2]int32]step
}

// search is the tree of shortest paths from one node.
type search struct {
	previous []int32
	cost     []float64
}

type step struct {
	next int32
	cost float64 // of the whole way from here
}

func newMesh(arcs [][]arc, includes func(node int32) bool) mesh {
	m := mesh{indexOf: make([]int32, len(arcs)), pathsNest: true, steps: map[[2]int32]step{}}
	for node := range int32(len(arcs)) {
		if includes(node) {
			m.indexOf[node] = int32(len(m.nodes))
			m.nodes = append(m.nodes, node)
		}
	}
	m.arcs, m.searches, m.settled = make([][]arc, len(m.nodes)), make([]*search, len(m.nodes)), make([]bool, len(m.nodes))
	for i, node := range m.nodes {
		for _, a := range arcs[node] {
			if includes(a.to) {
				m.arcs[i] = append(m.arcs[i], arc{m.indexOf[a.to], a.cost})
				m.pathsNest = m.pathsNest && a.cost > 0 && addsExactly(a.cost)
			}
		}
	}
	return m
}

func addsExactly(cost float64) bool {
	const fractionBits = 20
	scaled := math.Ldexp(cost, fractionBits)
	return scaled == math.Trunc(scaled)
}

// path returns the first hop and the cost of the way between two different nodes of the graph.
func (m *mesh) path(fromNode, toNode int32) (next int32, cost float64) {
	from, to := m.indexOf[fromNode], m.indexOf[toNode]
	if known, found := m.steps[[2]int32{from, to}]; found {
		return m.nodes[known.next], known.cost
	}
	tree := m.searchFrom(from)
	if cost = tree.cost[to]; cost >= Unreachable {
		return NoHop, cost
	}
	if len(m.steps) > mostSteps {
		clear(m.steps)
	}
	for next = to; tree.previous[next] != from; next = tree.previous[next] {
		if before := tree.previous[next]; m.pathsNest {
			m.steps[[2]int32{before, to}] = step{next, cost - tree.cost[before]}
		}
	}
	return m.nodes[next], cost
}

// searchFrom runs Dijkstra's algorithm. Of nodes equally near, the lowest is
// settled first; of equal paths, the first found is kept.
func (m *mesh) searchFrom(source int32) *search {
	if m.searches[source] != nil {
		return m.searches[source]
	}
	tree := m.newSearch(source)
	for i := range tree.cost {
		tree.cost[i] = Unreachable
	}
	clear(m.settled)
	tree.cost[source] = 0
	m.frontier.push(arc{source, 0})
	for len(m.frontier) > 0 {
		node := m.frontier.pop().to
		if m.settled[node] {
			continue
		}
		m.settled[node] = true
		for _, a := range m.arcs[node] {
			if cost := tree.cost[node] + a.cost; cost < tree.cost[a.to] && !m.settled[a.to] {
				tree.cost[a.to], tree.previous[a.to] = cost, node
				m.frontier.push(arc{a.to, cost})
			}
		}
	}
	return tree
}

// newSearch reuses the oldest search once there are too many.
func (m *mesh) newSearch(source int32) (tree *search) {
	if len(m.searched)*len(m.nodes) > mostSearchEntries {
		oldest := m.searched[0]
		tree, m.searches[oldest], m.searched = m.searches[oldest], nil, m.searched[1:]
	} else {
		tree = &search{make([]int32, len(m.nodes)), make([]float64, len(m.nodes))}
	}
	m.searches[source], m.searched = tree, append(m.searched, source)
	return tree
}

// frontier is a binary heap of nodes, by cost and then by number.
type frontier []arc

func (a arc) nearer(b arc) bool { return a.cost < b.cost || a.cost == b.cost && a.to < b.to }

func (f *frontier) push(added arc) {
	*f = append(*f, added)
	heap, i := *f, len(*f)-1
	for ; i > 0 && added.nearer(heap[(i-1)/2]); i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i] = added
}

func (f *frontier) pop() arc {
	heap, size := *f, len(*f)-1
	nearest, moved, i := heap[0], heap[size], 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && heap[child+1].nearer(heap[child]) {
			child++
		}
		if !heap[child].nearer(moved) {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *f = moved, heap[:size]
	return nearest
}
