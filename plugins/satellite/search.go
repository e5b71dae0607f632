package satellite

import (
	"math"
	"slices"
)

// noArc stands in a list of first hops for a node that cannot be reached.
const noArc = -1

// everywhere is the destination of a search that wants routes to all nodes.
const everywhere = -1

// search is Dijkstra's algorithm with ns-2's tie-breaks: of nodes equally near,
// the lowest is settled first; of equal paths, the first found is kept. It prices
// an arc only when it comes to it, since most of a large network is never needed.
type search struct {
	cost     []float64
	settled  []bool
	first    []int32
	frontier frontier
}

// run gives, for each node, the place among the source's arcs of the first hop towards
// it. Only the destination's is sure to be right, and only until the next run.
func (s *search) run(g *graph, by metric, source, destination int) []int32 {
	s.start(len(g.arcs))
	s.cost[source] = 0
	s.frontier.push(candidate{0, source})
	for len(s.frontier) > 0 {
		node := s.frontier.pop().node
		if node == destination {
			break
		}
		if !s.settled[node] {
			s.settle(g, by, node, node == source)
		}
	}
	return s.first
}

func (s *search) start(nodes int) {
	s.cost, s.settled, s.first = resized(s.cost, nodes), resized(s.settled, nodes), resized(s.first, nodes)
	s.frontier = s.frontier[:0]
	clear(s.settled)
	for i := range nodes {
		s.cost[i], s.first[i] = math.Inf(1), noArc
	}
}

func resized[T any](list []T, length int) []T { return slices.Grow(list[:0], length)[:length] }

func (s *search) settle(g *graph, by metric, node int, isSource bool) {
	s.settled[node] = true
	for i := range g.arcs[node] {
		a := &g.arcs[node][i]
		if s.settled[a.to] {
			continue
		}
		if cost := s.cost[node] + g.cost(node, a, by); cost < s.cost[a.to] {
			s.cost[a.to], s.first[a.to] = cost, s.first[node]
			if isSource {
				s.first[a.to] = int32(i)
			}
			s.frontier.push(candidate{cost, a.to})
		}
	}
}

type candidate struct {
	cost float64
	node int
}

func (c candidate) before(other candidate) bool {
	return c.cost < other.cost || c.cost == other.cost && c.node < other.node
}

// frontier is a binary heap.
type frontier []candidate

func (f *frontier) push(added candidate) {
	*f = append(*f, added)
	heap, i := *f, len(*f)-1
	for ; i > 0 && added.before(heap[(i-1)/2]); i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i] = added
}

func (f *frontier) pop() candidate {
	heap, size := *f, len(*f)-1
	nearest, moved, i := heap[0], heap[size], 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && heap[child+1].before(heap[child]) {
			child++
		}
		if !heap[child].before(moved) {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *f = moved, heap[:size]
	return nearest
}
