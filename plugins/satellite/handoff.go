package satellite

import (
	"nsgo/pluginapi/random"
	"nsgo/sdk"
)

// handoffSettings hold for every node. Angles are in radians, and intervals in seconds.
type handoffSettings struct {
	randomized                            bool
	terminalInterval, satelliteInterval   int
	elevationMask                         float64
	latitudeThreshold, longitudeThreshold float64
}

// Handoff checks a node's links at intervals (manual section 17.2.3).
type Handoff struct {
	sdk.Object
	Randomized bool `ns:"handoff_randomization_" help:"vary each interval by up to half, so that nodes do not check in step"`

	node  *Node
	timer *sdk.Timer
	// review changes the links that need it, and returns the interval to the next check, or 0 for none.
	review func() int
}

func handoffClass(name, help string, create func() sdk.Instance) *sdk.Class {
	return &sdk.Class{
		Name: "HandoffManager/" + name, Help: help, New: create,
		Commands: []sdk.Command{{Name: "setnode", Args: "node", Help: "name its node", Run: func(h *Handoff, node *Node) { h.node = node }}},
		Script:   "if {[HandoffManager info vars handoff_randomization_] eq {}} {HandoffManager set handoff_randomization_ false}",
	}
}

func (h *Handoff) start(review func() int) { h.review, h.timer = review, h.NewTimer(h.check) }

func (h *Handoff) share(variable string) *handoffSettings {
	settings := &networkOf(h).handoff
	if variable == "handoff_randomization_" {
		settings.randomized = h.Randomized
	}
	return settings
}

func (h *Handoff) check() {
	network := h.node.network
	before := network.changes
	interval := h.review()
	if network.changes != before && network.routes != nil {
		network.routes.recompute()
	}
	if interval == 0 {
		return
	}
	delay := float64(interval)
	if network.handoff.randomized {
		half := float64(interval / 2) // ns-2 rounds it down
		delay += random.Stream{Source: handoffStream{&network.handoffSeed}}.Uniform(-half, half)
	}
	h.timer.Reset(delay)
}

type handoffStream struct {
	*random.Seed
}

func (handoffStream) Spare() *random.Spare { return &random.Spare{} }

// forgetLink takes one way of a link out of wired routing.
func (h *Handoff) forgetLink(from, to *Node) {
	if from.network.isWired() {
		h.Resolve(h.Run("Simulator", "instance")).Call("sat_link_destroy", from.id, to.id)
	}
}

func (h *Handoff) forgetLinksWith(peer *Node) {
	h.forgetLink(h.node, peer)
	h.forgetLink(peer, h.node)
}
