package wireless

import (
	"fmt"
	"slices"

	"nsgo/plugins/tcp"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

const (
	// nominalRange is the metres within which God takes two nodes for neighbours.
	nominalRange = 250.0
	// unreachable is the distance that scenario files give for no path.
	unreachable = 0xffffff
)

// God knows the shortest paths, so that traces can set a packet's hops against the fewest possible (manual section 16.1.2).
type God struct {
	sdk.Object
	count int
	// hops is keyed by from*count+to; absent means 0.
	hops map[int]int32

	// While it is on, it works the distances out from the places of these nodes.
	on       bool
	nodes    []*MobileNode
	computed float64
}

// GodClass is God.
func GodClass() *sdk.Class {
	return &sdk.Class{
		Name: "God", Help: "knows the shortest path between any two nodes",
		New: func() sdk.Instance { return &God{hops: map[int]int32{}, computed: -1} },
		Commands: []sdk.Command{
			{Name: "num_nodes", Help: "the number of nodes", Run: func(g *God) int { return g.count }},
			{Name: "num_nodes", Args: "count", Help: "set the number of nodes, and forget all distances", Run: func(g *God, count int) {
				g.count, worldOf(g).god = count, g
				clear(g.hops)
			}},
			{Name: "set-dist", Args: "node node hops", Help: "note the distance between two nodes", Run: (*God).setDistance},
			{Name: "new_node", Args: "node", Help: "watch a node", Run: func(g *God, node *MobileNode) { g.nodes = append(g.nodes, node) }},
			{Name: "on", Help: "work distances out from the watched nodes' places", Run: func(g *God) { g.on = true }},
			{Name: "off", Help: "take distances from set-dist", Run: func(g *God) { g.on = false }},
			{Name: "compute_route", Help: "work the distances out now, if it is on", Run: (*God).recompute},
			{Name: "is_reachable", Args: "from to", Help: "whether there is a path", Run: func(g *God, from, to int) bool { return g.distance(from, to) != unreachable }},
		},
		Script: `
God proc instance {} {
	set god [God info instances]
	if {$god eq ""} { error "wireless nodes need God; add ` + "`create-god NODES`" + ` before the first of them is made" }
	return $god
}
`,
	}
}

func (g *God) distance(from, to int) int32 { return g.hops[from*g.count+to] }

func (g *God) setDistance(a, b int, hops int32) error {
	switch {
	case min(a, b) < 0 || max(a, b) >= g.count:
		g.Warnf("set-dist names a node beyond the %d that create-god was given, and is ignored", g.count)
	case !g.on:
		g.hops[a*g.count+b], g.hops[b*g.count+a] = hops, hops
	case len(g.nodes) == 0:
		return fmt.Errorf("it is on but watches no node; add `%s new_node $node` for each", g.Name())
	case g.Now() > g.computed:
		g.recompute()
	}
	return nil
}

// recompute searches breadth first from each node. It does nothing to a nil God.
func (g *God) recompute() {
	if g == nil || !g.on {
		return
	}
	g.computed = g.Now()
	for _, from := range g.nodes {
		row := from.address * g.count
		for _, to := range g.nodes {
			g.hops[row+to.address] = unreachable
		}
		g.hops[row+from.address] = 0
		for frontier := []*MobileNode{from}; len(frontier) > 0; frontier = frontier[1:] {
			near := frontier[0]
			for _, to := range g.nodes {
				if g.hops[row+to.address] == unreachable && areNeighbours(near, to) {
					g.hops[row+to.address] = g.hops[row+near.address] + 1
					frontier = append(frontier, to)
				}
			}
		}
	}
}

func areNeighbours(a, b *MobileNode) bool {
	return a.energy.isRunning() && b.energy.isRunning() && length(a.X-b.X, a.Y-b.Y, a.Z-b.Z) < nominalRange
}

// The other types that ns-2 counts as data.
const (
	typeAudio, typeVideo, typeTelnet sdk.PacketType = 3, 4, 26
	typeSCTP, typeSCTPApplication    sdk.PacketType = 55, 56
)

// stamp notes the shortest path on a data packet. It does nothing to a nil God.
func (g *God) stamp(p *sdk.Packet) {
	data := [...]sdk.PacketType{udp.TypeCBR, tcp.TypeData, tcp.TypeAck, typeAudio, typeVideo, typeTelnet, typeSCTP, typeSCTPApplication}
	if g != nil && slices.Contains(data[:], p.Type) && max(p.Src.Node, p.Dst.Node) <= g.count {
		sdk.HopHeader.Of(p).ShortestPath = g.distance(p.Src.Node, p.Dst.Node)
	}
}

// Signal answers a router.
func (g *God) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	if signal.Name == signalShortestPath {
		answer.Int = int64(g.distance(int(signal.Int), int(signal.Real)))
	}
	return answer
}
