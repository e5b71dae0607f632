package core

import (
	"errors"
	"fmt"
	"slices"

	"nsgo/pluginapi/runaway"
)

// maxSlots keeps a stray slot number from using up all memory.
const maxSlots = 1 << 24

// ClassifierScript is asked about packets that a classifier cannot place.
type ClassifierScript interface {
	// NoSlot reports that p belongs in an empty slot.
	NoSlot(c *Classifier, p *Packet, slot int)
	// UnknownFlow reports that p is of a flow that is not in the hash table.
	UnknownFlow(c *Classifier, p *Packet)
	// NoReplicas reports that a replicator has nowhere to send p.
	NoReplicas(c *Classifier, p *Packet)
}

// Classifier is a table of slots, each of which may hold a target (manual section 5.4).
// The types that embed it choose a slot for each packet.
type Classifier struct {
	Sim    *Simulation
	Script ClassifierScript
	// DefaultTarget, if not nil, takes the packets whose slot is empty.
	DefaultTarget Receiver

	Offset int  `ns:"offset_=0,inert" help:"where in a packet ns-2 finds the field to classify by"`
	Shift  int  `ns:"shift_=0" help:"bits to shift the field right by"`
	Mask   int  `ns:"mask_=0xffffffff" help:"bits of the shifted field to keep"`
	Debug  bool `ns:"debug_=false" help:"print what the object does"`

	loops runaway.Watch
	slots []Receiver  // the last is never empty
	room  [1]Receiver // backs slots while it can, since most nodes have one agent
	// No slot below searched is empty or holds searchedFor.
	searched    int
	searchedFor Receiver
	// watcher, if any, is told of the next change; see Shortcut.
	watcher Watcher
}

// Slots is the part of a classifier that scripts read and change.
type Slots interface {
	Slot(slot int) Receiver
	SlotCount() int
	Install(slot int, target Receiver)
	FreeSlot(orHolding Receiver) int
}

// Slot returns what is in a slot, or nil.
func (c *Classifier) Slot(slot int) Receiver {
	if uint(slot) < uint(len(c.slots)) {
		return c.slots[slot]
	}
	return nil
}

// SlotCount is one more than the highest slot in use.
func (c *Classifier) SlotCount() int { return len(c.slots) }

// Install puts target in a slot. A nil target empties it.
func (c *Classifier) Install(slot int, target Receiver) {
	if slot < 0 || slot >= maxSlots {
		Fail(c, fmt.Errorf("it has no slot %d; slots and ports are numbered from 0 to %d", slot, maxSlots-1))
	}
	if c.slots == nil {
		c.slots = c.room[:0]
	}
	for len(c.slots) <= slot {
		c.slots = append(c.slots, nil)
	}
	c.announceChange()
	c.slots[slot] = target
	c.searched = min(c.searched, slot)
	for last := len(c.slots) - 1; last >= 0 && c.slots[last] == nil; last-- {
		c.slots = c.slots[:last]
	}
}

// FreeSlot returns the first slot that is empty or holds orHolding.
func (c *Classifier) FreeSlot(orHolding Receiver) int {
	if orHolding != c.searchedFor {
		c.searched, c.searchedFor = 0, orHolding
	}
	for c.searched < len(c.slots) && c.slots[c.searched] != nil && c.slots[c.searched] != orHolding {
		c.searched++
	}
	return c.searched
}

// field picks the classifier's bits out of a 32-bit address.
func (c *Classifier) field(address int) int {
	return int(int32(address) >> (c.Shift & 31) & int32(c.Mask))
}

// Receive fails: packets have no fixed layout for a bare classifier to look into.
func (c *Classifier) Receive(*Packet, Upstream) {
	Fail(c, errors.New("it cannot classify by offset_; use Classifier/Addr, Classifier/Port or a Classifier/Hash"))
}

func (c *Classifier) watchForLoop() {
	if c.loops.Looping(&c.Sim.Now) {
		Fail(c, errors.New(runaway.Advice))
	}
}

func (c *Classifier) forward(slot int, p *Packet, upstream Upstream) {
	c.watchForLoop()
	if target := c.Slot(slot); target != nil {
		target.Receive(p, upstream)
	} else if c.DefaultTarget != nil {
		c.DefaultTarget.Receive(p, upstream)
	} else {
		c.Script.NoSlot(c, p, slot)
		c.Sim.Packets.Free(p)
	}
}

// MayReenter reports whether a packet for another node can go straight to an agent.
func (c *Classifier) MayReenter() bool {
	return mayReenter(c.DefaultTarget) || slices.ContainsFunc(c.slots, func(target Receiver) bool {
		// A sender knows by the address when a packet is for its own node's ports.
		_, local := target.(*PortClassifier)
		return !local && mayReenter(target)
	})
}

// mayReenter does not look into a second classifier, since classifiers may form a loop.
func mayReenter(target Receiver) bool {
	if _, nested := target.(Slots); nested {
		return true
	}
	reentrant, ok := target.(Reentrant)
	return ok && reentrant.MayReenter()
}

// AddressClassifier chooses the slot by the destination node (manual section 5.4.1).
type AddressClassifier struct {
	Classifier
}

// Receive passes p to the slot of its destination.
func (c *AddressClassifier) Receive(p *Packet, upstream Upstream) {
	c.forward(c.field(p.Dst.Node), p, upstream)
}

// PortClassifier chooses the slot by the destination port.
type PortClassifier struct {
	Classifier
}

// Receive passes p to the agent on its port.
func (c *PortClassifier) Receive(p *Packet, upstream Upstream) { c.forward(p.Dst.Port, p, upstream) }

// MayReenter is true: its slots hold agents.
func (c *PortClassifier) MayReenter() bool { return true }

// MultiPathClassifier uses its slots in turn (manual section 5.4.3).
type MultiPathClassifier struct {
	Classifier
	turn int
}

// Receive passes p to the next slot in use.
func (c *MultiPathClassifier) Receive(p *Packet, upstream Upstream) {
	slot := -1
	for len(c.slots) > 0 && c.Slot(slot) == nil {
		slot = c.turn
		c.turn = (c.turn + 1) % len(c.slots)
	}
	c.forward(slot, p, upstream)
}
