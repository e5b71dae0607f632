// Package paths finds shortest paths through a graph, breaking ties as ns-2 does.
package paths

import (
	"cmp"
	"slices"
)

// Unreachable is ns-2's infinite cost: a path that costs as much is no path.
const Unreachable = 0x3fff

// NoHop is the next hop towards a node that cannot be reached.
const NoHop = -1

// Hop is a one-way link between two nodes.
type Hop struct {
	From, To int
}

type arc struct {
	to   int32
	cost float64
}

// ShortestPaths finds next hops in a fixed graph when they are asked for, with
// the tie-breaks of ns-2's run of Dijkstra's algorithm from every node.
//
// Trees that hang off the graph are set aside first: a path through a tree is
// found by walking it. Only the rest, the mesh, is ever searched.
type ShortestPaths struct {
	arcs     [][]arc // out of each node, by increasing arc.to
	branches []branch
	mesh     mesh
}

// branch is a node's place in the tree that it is part of. A node of the mesh is a root.
type branch struct {
	parent, root, depth int32
	// The costs of the paths to the root and from it.
	up, down float64
}

// NewShortestPaths takes the cost of each link. Nodes are numbered from zero.
func NewShortestPaths(costs map[Hop]float64) *ShortestPaths {
	nodes := 0
	for hop := range costs {
		nodes = max(nodes, hop.From+1, hop.To+1)
	}
	s := &ShortestPaths{arcs: make([][]arc, nodes), branches: make([]branch, nodes)}
	for hop, cost := range costs {
		if hop.From != hop.To && cost != Unreachable {
			s.arcs[hop.From] = append(s.arcs[hop.From], arc{int32(hop.To), cost})
		}
	}
	for _, arcs := range s.arcs {
		slices.SortFunc(arcs, func(a, b arc) int { return cmp.Compare(a.to, b.to) })
	}
	s.findTrees()
	s.mesh = newMesh(s.arcs, func(node int32) bool { return s.branches[node].depth == 0 })
	return s
}

// Nodes is one more than the highest node that has a link.
func (s *ShortestPaths) Nodes() int { return len(s.arcs) }

func (s *ShortestPaths) cost(from, to int32) (cost float64, linked bool) {
	i, linked := slices.BinarySearchFunc(s.arcs[from], to, func(a arc, to int32) int { return cmp.Compare(a.to, to) })
	if !linked {
		return Unreachable, false
	}
	return s.arcs[from][i].cost, true
}

// HasLinksOf reports whether every link of other is in this graph too.
func (s *ShortestPaths) HasLinksOf(other *ShortestPaths) bool {
	if other.Nodes() > s.Nodes() {
		return false
	}
	for from, arcs := range other.arcs {
		for _, a := range arcs {
			if _, linked := s.cost(int32(from), a.to); !linked {
				return false
			}
		}
	}
	return true
}

// findTrees plucks leaves until there are none: nodes whose only links are to and from one neighbour.
func (s *ShortestPaths) findTrees() {
	links := make([]int32, len(s.arcs)) // in and out, with nodes not yet plucked
	for from, arcs := range s.arcs {
		s.branches[from] = branch{parent: NoHop, root: int32(from)}
		for _, a := range arcs {
			links[from]++
			links[a.to]++
		}
	}
	var plucked []int32
	for first := range s.arcs {
		for leaf := int32(first); links[leaf] == 2; {
			parent := s.stemOf(leaf)
			if parent == NoHop {
				break
			}
			s.branches[leaf].parent = parent
			plucked = append(plucked, leaf)
			links[leaf] = 0
			links[parent] -= 2
			leaf = parent
		}
	}
	for _, node := range slices.Backward(plucked) {
		parent := s.branches[node].parent
		above := s.branches[parent]
		up, _ := s.cost(node, parent)
		down, _ := s.cost(parent, node)
		s.branches[node] = branch{parent, above.root, above.depth + 1, above.up + up, above.down + down}
	}
}

// stemOf returns a neighbour not yet plucked that has ordinary links both to and from node.
func (s *ShortestPaths) stemOf(node int32) int32 {
	ordinary := func(cost float64) bool { return cost >= 0 && cost < Unreachable }
	for _, a := range s.arcs[node] {
		if back, _ := s.cost(a.to, node); s.branches[a.to].parent == NoHop && ordinary(a.cost) && ordinary(back) {
			return a.to
		}
	}
	return NoHop
}

// NextHop returns the node after from on the way to to, or NoHop.
func (s *ShortestPaths) NextHop(from, to int) int {
	if from == to {
		return from
	}
	if min(from, to) < 0 || max(from, to) >= s.Nodes() {
		return NoHop
	}
	if next, cost := s.path(int32(from), int32(to)); cost < Unreachable {
		return int(next)
	}
	// However dear, a direct link is a route in ns-2.
	if _, linked := s.cost(int32(from), int32(to)); linked {
		return to
	}
	return NoHop
}

func (s *ShortestPaths) path(from, to int32) (next int32, cost float64) {
	start, end := s.branches[from], s.branches[to]
	if start.root != end.root {
		next, cost = s.mesh.path(start.root, end.root)
		if start.depth > 0 {
			next = start.parent
		}
		return next, start.up + cost + end.down
	}
	// Climb from both ends to the fork where they meet.
	fork, other, belowFork := from, to, to
	for fork != other {
		if s.branches[fork].depth > s.branches[other].depth {
			fork = s.branches[fork].parent
		} else {
			other, belowFork = s.branches[other].parent, other
		}
	}
	next = start.parent
	if fork == from {
		next = belowFork
	}
	return next, start.up - s.branches[fork].up + end.down - s.branches[fork].down
}
