package satellite

import (
	"slices"

	"nsgo/plugins/satellite/orbit"
)

// graph is which nodes could reach which at one moment. Its costs depend on when it is used.
type graph struct {
	changes int           // of the network, when it was made
	arcs    [][]arc       // out of each node
	bodies  []*orbit.Body // of each node that has an arc
}

// arc is a way from one node to a neighbour.
type arc struct {
	to       int
	link     *LinkHead
	repeater *orbit.Body // that it passes through, if any
}

func newGraph(n *network) *graph {
	g := &graph{n.changes, make([][]arc, len(n.nodes)), make([]*orbit.Body, len(n.nodes))}
	var all []arc
	for id, node := range n.nodes {
		if node == nil {
			continue
		}
		first := len(all)
		all = appendArcs(all, node)
		g.arcs[id] = all[first:len(all):len(all)]
		for _, a := range g.arcs[id] {
			g.bodies[id], g.bodies[a.to] = node.body(), n.nodes[a.to].body()
		}
	}
	return g
}

// appendArcs keeps only the oldest of a node's links to each neighbour, as ns-2 does.
func appendArcs(arcs []arc, node *Node) []arc {
	first := len(arcs)
	for _, link := range slices.Backward(node.links) {
		older := len(arcs)
		add := func(receiver *Phy, via *orbit.Body) {
			to := receiver.head.node
			if to != node && !slices.ContainsFunc(arcs[first:older], func(a arc) bool { return a.to == to.id }) {
				arcs = append(arcs, arc{to.id, link, via})
			}
		}
		for _, receiver := range link.listeners() {
			if receiver.head.kind != repeater {
				add(receiver, nil)
				continue
			}
			for _, beyond := range receiver.head.listeners() {
				add(beyond, receiver.head.node.body())
			}
		}
	}
	return arcs
}

func (h *LinkHead) listeners() []*Phy {
	if !h.up || h.transmitter.channel == nil {
		return nil
	}
	return h.transmitter.channel.receivers
}

// metric prices arcs: by their delay at a time, or else at 1 each.
type metric struct {
	byDelay bool
	time    float64
}

func (g *graph) cost(from int, a *arc, by metric) float64 {
	switch {
	case !by.byDelay:
		return 1
	case a.repeater == nil:
		return orbit.Delay(g.bodies[from], g.bodies[a.to], by.time)
	}
	return orbit.Delay(g.bodies[from], a.repeater, by.time) + orbit.Delay(a.repeater, g.bodies[a.to], by.time)
}
