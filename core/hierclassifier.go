package core

import (
	"fmt"
	"slices"
)

// HierClassifier has an address classifier for each level of an address (manual section 33.1).
type HierClassifier struct {
	Classifier
	Levels []*AddressClassifier
}

// Receive gives p to the widest level.
func (c *HierClassifier) Receive(p *Packet, upstream Upstream) { c.Level(1).Receive(p, upstream) }

// Level returns the classifier of a level, counted from 1.
func (c *HierClassifier) Level(level int) *AddressClassifier {
	if level < 1 || level > len(c.Levels) {
		Fail(c, fmt.Errorf("it has no level %d: its addresses have %d", level, len(c.Levels)))
	}
	return c.Levels[level-1]
}

// Route sends to target the packets whose address starts with prefix.
func (c *HierClassifier) Route(prefix []int, target Receiver) {
	last := len(prefix) - 1
	for i, slot := range prefix[:last] {
		c.Level(i+1).Install(slot, c.Level(i+2))
	}
	c.Level(last+1).Install(prefix[last], target)
}

// MayReenter reports whether a packet for another node can go straight to an agent.
func (c *HierClassifier) MayReenter() bool {
	return slices.ContainsFunc(c.Levels, func(level *AddressClassifier) bool {
		return mayReenter(level.DefaultTarget) || slices.ContainsFunc(level.slots, func(target Receiver) bool {
			_, local := target.(*PortClassifier)
			inner, _ := target.(*AddressClassifier)
			return !local && !slices.Contains(c.Levels, inner) && mayReenter(target)
		})
	})
}
