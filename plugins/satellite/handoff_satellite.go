package satellite

import (
	"nsgo/plugins/satellite/orbit"
	"nsgo/sdk"
)

// SatelliteHandoff turns the links between planes off near the poles, and hands on those across the seam.
type SatelliteHandoff struct {
	Handoff
	Interval           int     `ns:"sat_handoff_int_=10,min=1" help:"seconds between checks"`
	LatitudeThreshold  float64 `ns:"latitude_threshold_=70" help:"degrees north or south beyond which links between planes are off"`
	LongitudeThreshold float64 `ns:"longitude_threshold_=0" help:"degrees of longitude within which a link across the seam is off"`
}

func satelliteHandoffClass() *sdk.Class {
	return handoffClass("Sat", "manages a polar satellite's links to other planes", func() sdk.Instance { return &SatelliteHandoff{} })
}

// Init makes the timer.
func (h *SatelliteHandoff) Init([]sdk.Word) error {
	h.start(h.reviewLinks)
	return nil
}

// VariableSet shares the value with all satellites.
func (h *SatelliteHandoff) VariableSet(name string) {
	switch settings := h.share(name); name {
	case "sat_handoff_int_":
		settings.satelliteInterval = h.Interval
	case "latitude_threshold_":
		settings.latitudeThreshold = orbit.Radians(h.LatitudeThreshold)
	case "longitude_threshold_":
		settings.longitudeThreshold = orbit.Radians(h.LongitudeThreshold)
	}
}

func (h *SatelliteHandoff) reviewLinks() (interval int) {
	for _, link := range h.node.links {
		if link.kind != crossSeam || link.peer() == nil {
			continue
		}
		// The plane with the lower number is in charge. ns-2 looks no further once it finds one.
		if link.peer().node.plane() < h.node.plane() {
			break
		}
		h.reviewSeam(link)
	}
	for _, link := range h.node.links {
		if link.kind != interplane {
			continue
		}
		if peer := link.peer(); peer != nil && link.up != h.canReach(peer.node) {
			h.switchLink(link, peer, !link.up)
		}
	}
	return h.node.network.handoff.satelliteInterval
}

func (n *Node) plane() int {
	if n.position == nil || n.position.kind != polar {
		n.Failf("node %d has a link across the seam, so it needs a polar position", n.id)
	}
	return *n.position.plane
}

func (h *SatelliteHandoff) canReach(peer *Node) bool {
	own, other, time := h.node.body(), peer.body(), h.node.orbitTime()
	limit := h.node.network.handoff.latitudeThreshold
	return !own.BeyondLatitude(time, limit) && !other.BeyondLatitude(time, limit) && orbit.InSight(other, own, time)
}

func (h *SatelliteHandoff) switchLink(link, peer *LinkHead, up bool) {
	link.setUp(up)
	peer.setUp(up)
	if !up {
		h.forgetLinksWith(peer.node)
	}
}

func (h *SatelliteHandoff) reviewSeam(link *LinkHead) {
	peer, own, time := link.peer(), h.node.body(), h.node.orbitTime()
	next := peer.node.position.next
	if next == nil || next.node == nil {
		peer.node.Failf("node %d has a link across the seam, but no satellite to hand it to; add `$node set_next $follower`", peer.node.id)
	}
	if orbit.Nearer(next.body, peer.node.body(), own, time) {
		peer = h.handOn(link, peer, next.node)
	}
	up := h.canReach(peer.node) && !orbit.WithinLongitude(peer.node.body(), own, time, h.node.network.handoff.longitudeThreshold)
	if link.up != up || peer.up != up {
		h.switchLink(link, peer, up)
	}
}

// handOn moves the far end of a link to a spare interface of another satellite, and returns that.
func (h *SatelliteHandoff) handOn(link, peer *LinkHead, to *Node) *LinkHead {
	peer.disconnect()
	spare := to.spareSeamLink()
	spare.connect(link.receiver.channel, link.transmitter.channel)
	if link.up {
		h.forgetLink(h.node, peer.node)
	}
	if peer.up {
		h.forgetLink(peer.node, h.node)
	}
	return spare
}

func (n *Node) spareSeamLink() *LinkHead {
	for _, link := range n.links {
		if link.kind == crossSeam && link.transmitter.channel == nil && link.receiver.channel == nil {
			return link
		}
	}
	n.Failf("node %d has no free interface for a link across the seam; give each satellite of its plane one with `$ns add-isl crossseam`", n.id)
	return nil
}
