package core

// FlowFields says which fields of a packet tell flows apart.
type FlowFields uint8

// The fields.
const (
	BySource FlowFields = 1 << iota
	ByDestination
	ByFlowID
)

// FlowKey names a flow by node addresses and flow ID.
type FlowKey struct {
	Src, Dst, Flow int
}

// HashClassifier finds the slot of a packet's flow in a table (manual section 5.4.4).
type HashClassifier struct {
	Classifier
	Fields      FlowFields
	DefaultSlot int `ns:"default_=-1" help:"the slot of flows that are not in the table; -1 for none"`

	flows map[FlowKey]int
}

// Flows is the part of a hash classifier that scripts read and change.
type Flows interface {
	Slots
	SlotOf(flow FlowKey) int
	SetFlow(flow FlowKey, slot int)
	DeleteFlow(flow FlowKey)
}

func (c *HashClassifier) key(flow FlowKey) (key FlowKey) {
	if c.Fields&BySource != 0 {
		key.Src = c.field(flow.Src)
	}
	if c.Fields&ByDestination != 0 {
		key.Dst = c.field(flow.Dst)
	}
	if c.Fields&ByFlowID != 0 {
		key.Flow = flow.Flow
	}
	return key
}

// SlotOf returns the slot of a flow, or -1.
func (c *HashClassifier) SlotOf(flow FlowKey) int {
	if slot, found := c.flows[c.key(flow)]; found {
		return slot
	}
	return -1
}

// SetFlow gives a flow a slot.
func (c *HashClassifier) SetFlow(flow FlowKey, slot int) {
	if c.flows == nil {
		c.flows = map[FlowKey]int{}
	}
	c.flows[c.key(flow)] = slot
}

// DeleteFlow takes a flow out of the table.
func (c *HashClassifier) DeleteFlow(flow FlowKey) { delete(c.flows, c.key(flow)) }

// flowOf shifts and masks addresses that key does again, as ns-2 does.
func (c *HashClassifier) flowOf(p *Packet) FlowKey {
	return FlowKey{c.field(p.Src.Node), c.field(p.Dst.Node), p.Flow}
}

// Classify returns the slot for p, after telling the script if its flow is new. It may be -1.
func (c *HashClassifier) Classify(p *Packet) int {
	if slot := c.SlotOf(c.flowOf(p)); slot >= 0 && slot < len(c.slots) {
		return slot
	}
	if c.DefaultSlot >= 0 {
		return c.DefaultSlot
	}
	c.Script.UnknownFlow(&c.Classifier, p)
	return c.SlotOf(c.flowOf(p))
}

// Receive passes p to the slot of its flow.
func (c *HashClassifier) Receive(p *Packet, upstream Upstream) { c.forward(c.Classify(p), p, upstream) }
