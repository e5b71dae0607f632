package core

import "slices"

// AnySource stands for every sender to a group, and AnyInterface for every way in.
const (
	AnySource    = -1
	AnyInterface = -2
)

// GroupScript is asked about packets that a GroupClassifier has no entry for.
type GroupScript interface {
	// UnknownGroup reports whether to look again. If wrongInterface is set, there is an entry for another interface.
	UnknownGroup(c *Classifier, p *Packet, wrongInterface bool) bool
}

// GroupKey names the packets from one source, or from any, to a group.
type GroupKey struct {
	Source, Group int
}

// GroupEntry is the slot for the packets of a GroupKey that arrive by one interface.
type GroupEntry struct {
	Interface, Slot int
}

// GroupClassifier chooses the slot by source, group and incoming interface (manual section 5.4.2).
type GroupClassifier struct {
	Classifier
	Groups GroupScript
	// entries are oldest first; a newer one hides an older.
	entries map[GroupKey][]GroupEntry
}

// Add makes an entry.
func (c *GroupClassifier) Add(key GroupKey, entry GroupEntry) {
	if c.entries == nil {
		c.entries = map[GroupKey][]GroupEntry{}
	}
	hidden := func(old GroupEntry) bool { return old.Interface == entry.Interface && c.Slot(old.Slot) == nil }
	c.entries[key] = append(slices.DeleteFunc(c.entries[key], hidden), entry)
}

// Forget removes every entry.
func (c *GroupClassifier) Forget() { clear(c.entries) }

// Find returns the newest entry for an interface, or nil.
func (c *GroupClassifier) Find(key GroupKey, in int) *GroupEntry {
	entries := c.entries[key]
	for i := len(entries) - 1; i >= 0; i-- {
		if in == AnyInterface || entries[i].Interface == in {
			return &entries[i]
		}
	}
	return nil
}

func (c *GroupClassifier) match(p *Packet, in int) *GroupEntry {
	if entry := c.Find(GroupKey{p.Src.Node, p.Dst.Node}, in); entry != nil {
		return entry
	}
	return c.Find(GroupKey{AnySource, p.Dst.Node}, in)
}

// classify returns the packet's target, or else whether the script wants another try.
func (c *GroupClassifier) classify(p *Packet) (target Receiver, again bool) {
	entry := c.match(p, p.Interface)
	if entry == nil {
		if entry = c.match(p, AnyInterface); entry == nil || entry.Interface != AnyInterface {
			return nil, c.Groups.UnknownGroup(&c.Classifier, p, entry != nil)
		}
	}
	return c.Slot(entry.Slot), false
}

// Receive passes p to its entry's slot, or discards it.
func (c *GroupClassifier) Receive(p *Packet, upstream Upstream) {
	c.watchForLoop()
	target, again := c.classify(p)
	if target == nil {
		target = c.DefaultTarget
	}
	if target == nil && again {
		target, _ = c.classify(p)
	}
	if target == nil {
		c.Sim.Packets.Free(p)
	} else {
		target.Receive(p, upstream)
	}
}

// MayReenter is true: its slots change, and lead to agents.
func (c *GroupClassifier) MayReenter() bool { return true }
