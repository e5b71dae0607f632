package satellite

import (
	"slices"
	"strconv"
)

// dumpNetwork prints the nodes and the links that are up, as ns-2's plotting scripts read them.
func (n *Node) dumpNetwork() {
	out := n.Stdout()
	out.Printf("\nDumping satellites at time %.2f\n\n", n.Now())
	nodes := slices.DeleteFunc(slices.Clone(n.network.nodes), func(node *Node) bool { return node == nil })
	slices.Reverse(nodes)
	for _, node := range nodes {
		latitude, longitude := node.coordinates()
		out.Printf("%d\t%.2f\t%.2f\t%s\n", node.id, latitude, longitude, node.position.label())
	}
	out.Printf("\nLinks:\n")
	for _, node := range nodes {
		for _, link := range node.links {
			link.dump()
		}
	}
	out.Printf("\nDumped satellites at time %.2f\n\n", n.Now())
}

func (p *Position) label() string {
	switch p.kind {
	case geostationary:
		return "GEO"
	case onGround:
		return "TERM"
	}
	return strconv.Itoa(*p.plane)
}

func (h *LinkHead) dump() {
	if !h.up || h.transmitter.channel == nil {
		return
	}
	if len(h.transmitter.channel.receivers) > 1 { // ns-2 prints this for a shared downlink
		h.Stdout().Printf("Error:  This ISL channel has more than one target\n")
	} else if peer := h.peer(); peer != nil {
		latitude, longitude := h.node.coordinates()
		peerLatitude, peerLongitude := peer.node.coordinates()
		h.Stdout().Printf("%.2f\t%.2f\t%.2f\t%.2f\t%d\n", latitude, longitude, peerLatitude, peerLongitude, int(h.kind))
	}
}
