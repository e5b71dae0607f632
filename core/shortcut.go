package core

import "nsgo/pluginapi"

// Watcher hears that an answer of Shortcut may no longer hold.
type Watcher interface {
	ClassifiersChanged()
}

// Shortcut finds where classifiers that go by the destination alone pass the packets
// for an address, so that a plugin can skip them. It returns start if that is no
// such classifier, and nil if the packets go nowhere. The watcher is told
// once when any classifier on the way changes.
func Shortcut(start Receiver, to pluginapi.Address, watcher Watcher) Receiver {
	const mostClassifiers = 16 // they may form a loop
	for range mostClassifiers {
		var table *Classifier
		var next Receiver
		switch c := start.(type) {
		case *PortClassifier:
			table, next = &c.Classifier, c.Slot(to.Port)
		case *AddressClassifier:
			table, next = &c.Classifier, c.Slot(c.field(to.Node))
		case *HierClassifier:
			table, next = &c.Classifier, c.Level(1)
		case *DestClassifier:
			if table, next = &c.Classifier, c.find(c.field(to.Node)); next == nil {
				next = table.Slot(c.DefaultSlot)
			}
		default:
			return start
		}
		if table.watcher, start = watcher, next; next == nil {
			start = table.DefaultTarget
		}
	}
	return nil
}

func (c *Classifier) announceChange() {
	if watcher := c.watcher; watcher != nil {
		c.watcher = nil
		watcher.ClassifiersChanged()
	}
}

// SetDefaultTarget names what takes the packets whose slot is empty.
func (c *Classifier) SetDefaultTarget(target Receiver) {
	c.announceChange()
	c.DefaultTarget = target
}

// Settle is called before a script uses a variable, which it may change.
func (c *Classifier) Settle() { c.announceChange() }
