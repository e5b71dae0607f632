package satellite

import (
	"nsgo/plugins/satellite/orbit"
	"nsgo/sdk"
)

// TerminalHandoff keeps a terminal on a satellite that is above its elevation mask.
type TerminalHandoff struct {
	Handoff
	ElevationMask float64 `ns:"elevation_mask_=0" help:"degrees above the horizon below which a satellite is lost"`
	Interval      int     `ns:"term_handoff_int_=10,min=1" help:"seconds between checks"`
}

func terminalHandoffClass() *sdk.Class {
	return handoffClass("Term", "hands a terminal from one satellite to another", func() sdk.Instance { return &TerminalHandoff{} })
}

// Init makes the timer.
func (h *TerminalHandoff) Init([]sdk.Word) error {
	h.start(h.reviewLinks)
	return nil
}

// VariableSet shares the value with all terminals.
func (h *TerminalHandoff) VariableSet(name string) {
	switch settings := h.share(name); name {
	case "elevation_mask_":
		settings.elevationMask = orbit.Radians(h.ElevationMask)
	case "term_handoff_int_":
		settings.terminalInterval = h.Interval
	}
}

func (h *TerminalHandoff) reviewLinks() (interval int) {
	for _, link := range h.node.links {
		if link.kind == toPolar {
			h.reviewLink(link)
			interval = h.node.network.handoff.terminalInterval
		}
		h.warnOfWrongKind(link)
	}
	return interval
}

func (h *TerminalHandoff) warnOfWrongKind(link *LinkHead) {
	peer := link.peer()
	if link.kind == toGeostationary && peer != nil && peer.node.position != nil && peer.node.position.kind == polar {
		h.node.Warnf("node %d has a link of the type geo to node %d, which is a polar satellite, so it is never handed off; "+
			"write `add-gsl polar`", h.node.id, peer.node.id)
	}
}

func (h *TerminalHandoff) reviewLink(link *LinkHead) {
	var successor *Node
	if peer := link.peer(); peer != nil && link.up && h.elevation(peer.node) == 0 {
		link.setUp(false)
		link.disconnect()
		h.forgetLinksWith(peer.node)
		if next := peer.node.position.next; next != nil && next.node != nil && h.elevation(next.node) != 0 {
			successor = next.node
		}
	}
	if link.up {
		return
	}
	if successor == nil {
		successor = h.highestSatellite()
	}
	if successor == nil {
		return
	}
	if successor.uplink == nil || successor.downlink == nil {
		successor.Failf("node %d has no uplink and downlink, so terminal %d cannot be handed to it", successor.id, h.node.id)
	}
	link.setUp(true)
	link.connect(successor.uplink, successor.downlink)
}

// elevation is 0 below the mask.
func (h *TerminalHandoff) elevation(satellite *Node) float64 {
	return orbit.Elevation(satellite.body(), h.node.body(), h.node.orbitTime(), h.node.network.handoff.elevationMask)
}

// highestSatellite prefers the newest of equals. It is nil if none is above the mask.
func (h *TerminalHandoff) highestSatellite() (best *Node) {
	highest := 0.0
	for _, node := range h.node.network.nodes {
		if node == nil || node.position == nil || node.position.kind != polar {
			continue
		}
		if elevation := h.elevation(node); elevation > 0 && elevation >= highest {
			best, highest = node, elevation
		}
	}
	return best
}
