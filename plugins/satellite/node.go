package satellite

import (
	"slices"

	"nsgo/plugins/satellite/orbit"
	"nsgo/sdk"
)

// Node is a satellite or a terminal (manual section 17.2.1).
type Node struct {
	sdk.Object
	_ bool `ns:"dist_routing_=false,inert" help:"there is no distributed routing"`

	network          *network
	id               int
	position         *Position
	links            []*LinkHead // newest first
	uplink, downlink *Channel
	handoff          *Handoff
	drops            *Trace
}

func nodeClass() *sdk.Class {
	return &sdk.Class{
		Name: "Node/SatNode", Help: "a satellite or a terminal",
		New: func() sdk.Instance { return &Node{} }, Script: nodeScript,
		Commands: []sdk.Command{
			{Name: "nodeid", Args: "id", Help: "number it", Run: (*Node).setID},
			{Name: "set_position", Args: "position", Help: "place it", Run: (*Node).setPosition},
			{Name: "set_uplink", Args: "channel", Help: "name the channel from the ground", Run: func(n *Node, c *Channel) { n.uplink = c }},
			{Name: "set_downlink", Args: "channel", Help: "name the channel to the ground", Run: func(n *Node, c *Channel) { n.downlink = c }},
			{Name: "set_trace", Args: "trace", Help: "record packets that have no route", Run: func(n *Node, t *Trace) { n.drops = t }},
			{Name: "set_handoff_mgr", Args: "manager", Help: "name its handoff manager", Run: func(n *Node, h *Handoff) { n.handoff, h.node = h, n }},
			{Name: "start_handoff", Help: "check its links, now and at intervals", Run: (*Node).startHandoff},
			{Name: "dump_sats", Help: "print where every node and link is", Run: (*Node).dumpNetwork},
			{Name: "coordinates", Help: "its latitude and longitude now, in degrees", Run: func(n *Node) []float64 {
				latitude, longitude := n.coordinates()
				return []float64{latitude, longitude}
			}},
			{Name: "period", Help: "the seconds that one orbit takes", Run: func(n *Node) float64 { return n.body().Period() }},
		},
	}
}

// Init joins the network.
func (n *Node) Init([]sdk.Word) error {
	n.network = networkOf(n)
	return nil
}

func (n *Node) setID(id int) {
	const mostNodes = 1 << 24
	if id < 0 || id >= mostNodes {
		n.Failf("%d cannot be a node's ID", id)
	}
	for len(n.network.nodes) <= id {
		n.network.nodes = append(n.network.nodes, nil)
	}
	n.id, n.network.nodes[id] = id, n
	n.network.changes++
}

func (n *Node) setPosition(position *Position) {
	n.position, position.node = position, n
	n.network.changes++
	position.checkRanges()
}

func (n *Node) addLink(head *LinkHead) { n.links = slices.Insert(n.links, 0, head) }

func (n *Node) body() *orbit.Body {
	if n.position == nil {
		n.Failf("node %d has no position; add `$node set-position`", n.id)
	}
	return n.position.body
}

func (n *Node) orbitTime() float64 { return n.network.orbitTime(n.Now()) }

// coordinates are in degrees.
func (n *Node) coordinates() (latitude, longitude float64) {
	body, time := n.body(), n.orbitTime()
	return orbit.Degrees(body.Latitude(time)), orbit.Degrees(body.Longitude(time))
}

func (n *Node) startHandoff() {
	if n.handoff == nil {
		n.Failf("node %d has no handoffs to start; only terminals and polar satellites do, once they have a position", n.id)
	}
	n.handoff.check()
}

// discard ends a packet that has no way on.
func (n *Node) discard(p *sdk.Packet) {
	n.drops.record(p)
	n.Free(p)
}
