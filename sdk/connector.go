package sdk

// Connector is an Object that passes packets to one target and drops them to
// another (manual section 6.2). Give it a Receive or ReceiveFrom method.
type Connector struct {
	Object
	Target     Ref
	DropTarget Ref
	Debug      bool `ns:"debug_=false" help:"print what the object does"`
}

func (c *Connector) baseCommands() []Command {
	return append([]Command{
		{Name: "target", Help: "the object that gets its packets", Run: func(c *Connector) Ref { return c.Target }},
		{Name: "target", Args: "object", Help: "send packets to object", Run: func(c *Connector, to Ref) { c.Target = to }},
		{Name: "drop-target", Help: "the object that gets its drops", Run: func(c *Connector) Ref { return c.DropTarget }},
		{Name: "drop-target", Args: "object", Help: "drop packets to object", Run: func(c *Connector, to Ref) { c.DropTarget = to }},
		{Name: "isDynamic", Help: "notice that the link can fail; only a wire acts on it", Run: func(*Connector) {}},
	}, c.Object.baseCommands()...)
}

// Drop gives p to the drop target, or frees it if there is none.
func (c *Connector) Drop(p *Packet) { c.DropFor(p, "") }

// DropFor is Drop with a reason for the trace.
func (c *Connector) DropFor(p *Packet, reason string) {
	if c.DropTarget.IsZero() {
		c.Free(p)
	} else {
		c.DropTarget.SendDropped(p, reason)
	}
}
