package core

// DestClassifier is a node's forwarding table: a hash classifier by destination.
//
// ns-2 fills it with a route to every node. Here static routes are looked up
// when a packet first needs them, and put in slots only if a script looks there.
type DestClassifier struct {
	HashClassifier // first, since the script layer finds an object by its Classifier's address
	known          destinationCache

	routes *StaticRoutes // those not yet put in slots, or nil
	node   int
	// amendments came after routes, and wait with them so that slots are numbered as in ns-2.
	amendments []destination
}

type destination struct {
	address int
	target  Receiver
}

// Receive passes p towards its destination.
func (c *DestClassifier) Receive(p *Packet, upstream Upstream) {
	if target := c.known.get(p.Dst.Node); target != nil {
		target.Receive(p, upstream)
	} else {
		c.lookUp(p, upstream)
	}
}

func (c *DestClassifier) lookUp(p *Packet, upstream Upstream) {
	c.watchForLoop()
	target := c.find(c.field(p.Dst.Node))
	if target == nil {
		c.forward(max(c.DefaultSlot, -1), p, upstream)
		return
	}
	if _, mayLoopUnwatched := target.(*DestClassifier); !mayLoopUnwatched {
		c.known.put(p.Dst.Node, quickest(target))
	}
	target.Receive(p, upstream)
}

// Settle is called before a script uses a variable, which it may change.
func (c *DestClassifier) Settle() {
	c.announceChange()
	c.known = destinationCache{}
}

func (c *DestClassifier) find(address int) Receiver {
	for i := len(c.amendments) - 1; i >= 0; i-- {
		if c.amendments[i].address == address {
			return c.amendments[i].target
		}
	}
	if target := c.routes.Next(c.node, address); target != nil {
		return target
	}
	if target := c.Classifier.Slot(c.HashClassifier.SlotOf(FlowKey{Dst: address})); target != nil {
		return target
	}
	return c.routes.stale(c.node, address)
}

// Follow makes routes replace the entries for every destination that node can reach.
func (c *DestClassifier) Follow(routes *StaticRoutes, node int) {
	c.announceChange()
	c.settleAmendments()
	c.routes, c.node, c.known = routes, node, destinationCache{}
}

// Route sends the packets for an address to target.
func (c *DestClassifier) Route(address int, target Receiver) {
	const mostAmendments = 64 // they are searched one by one
	c.announceChange()
	c.known = destinationCache{}
	if c.routes != nil && len(c.amendments) < mostAmendments {
		c.amendments = append(c.amendments, destination{address, target})
		return
	}
	c.fillSlots()
	c.route(address, target)
}

func (c *DestClassifier) route(address int, target Receiver) {
	slot := c.Classifier.FreeSlot(target)
	c.Classifier.Install(slot, target)
	c.HashClassifier.SetFlow(FlowKey{Dst: address}, slot)
}

func (c *DestClassifier) settleAmendments() {
	for _, amendment := range c.amendments {
		c.route(amendment.address, amendment.target)
	}
	c.amendments = nil
}

// fillSlots makes the slots and the hash table what ns-2's would be.
func (c *DestClassifier) fillSlots() {
	if c.routes == nil {
		return
	}
	for address := range c.routes.Nodes() {
		target := c.routes.Next(c.node, address)
		if target == nil && c.HashClassifier.SlotOf(FlowKey{Dst: address}) < 0 {
			target = c.routes.stale(c.node, address)
		}
		if target != nil {
			c.route(address, target)
		}
	}
	c.routes = nil
	c.settleAmendments()
}

// changing prepares for a change to the slots or the hash table.
func (c *DestClassifier) changing() {
	c.announceChange()
	c.fillSlots()
	c.known = destinationCache{}
}

// Slot returns what is in a slot, or nil.
func (c *DestClassifier) Slot(slot int) Receiver {
	c.fillSlots()
	return c.Classifier.Slot(slot)
}

// SlotCount is one more than the highest slot in use.
func (c *DestClassifier) SlotCount() int {
	c.fillSlots()
	return c.Classifier.SlotCount()
}

// FreeSlot returns the first slot that is empty or holds orHolding.
func (c *DestClassifier) FreeSlot(orHolding Receiver) int {
	c.fillSlots()
	return c.Classifier.FreeSlot(orHolding)
}

// SlotOf returns the slot of a destination, or -1.
func (c *DestClassifier) SlotOf(flow FlowKey) int {
	c.fillSlots()
	return c.HashClassifier.SlotOf(flow)
}

// Install puts target in a slot. A nil target empties it.
func (c *DestClassifier) Install(slot int, target Receiver) {
	c.changing()
	c.Classifier.Install(slot, target)
}

// SetFlow gives a destination a slot.
func (c *DestClassifier) SetFlow(flow FlowKey, slot int) {
	c.changing()
	c.HashClassifier.SetFlow(flow, slot)
}

// DeleteFlow takes a destination out of the table.
func (c *DestClassifier) DeleteFlow(flow FlowKey) {
	c.changing()
	c.HashClassifier.DeleteFlow(flow)
}
