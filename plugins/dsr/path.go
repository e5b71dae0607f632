package dsr

import "slices"

// LongestPath is the most nodes in a route.
const LongestPath = 16

// Path is a list of node addresses.
type Path struct {
	Length int32
	Slots  [LongestPath]int32
}

// Nodes returns the addresses, in the path's own storage.
func (p *Path) Nodes() []int32 { return p.Slots[:p.Length] }

// pathOf joins lists, leaving out what does not fit.
func pathOf(parts ...[]int32) (p Path) {
	for _, part := range parts {
		p.Length += int32(copy(p.Slots[p.Length:], part))
	}
	return p
}

// set leaves the slots beyond the new length as they were.
func (p *Path) set(nodes []int32) { p.Length = int32(copy(p.Slots[:], nodes)) }

func (p *Path) full() bool { return p.Length == LongestPath }

func (p *Path) equals(other *Path) bool { return slices.Equal(p.Nodes(), other.Nodes()) }

func (p Path) reversed() Path {
	slices.Reverse(p.Nodes())
	return p
}

// withoutLoops cuts out all that lies between two visits to a node.
func (p Path) withoutLoops() Path {
	for first := int32(0); first < p.Length; first++ {
		last := p.Length - 1
		for p.Slots[last] != p.Slots[first] {
			last--
		}
		p = pathOf(p.Slots[:first], p.Nodes()[last:])
	}
	return p
}

// link goes one way.
type link struct{ From, To int32 }

// find returns the place of l's first node, or -1 if the path does not use l.
func (p *Path) find(l link) int {
	nodes := p.Nodes()
	for i := 1; i < len(nodes); i++ {
		if nodes[i-1] == l.From && nodes[i] == l.To {
			return i - 1
		}
	}
	return -1
}
