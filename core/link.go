package core

// Link is the parts of a simple link, side by side (manual section 6.1).
// While nothing else has touched them, a packet that finds it idle takes a short way through.
type Link struct {
	untouched bool
	Queue     DropTail
	Wire      DelayLink
	TTL       TTLChecker
	Head      Connector
	Drops     Connector
}

// Join wires the parts to each other, to the far node and to what takes their drops.
func (l *Link) Join(sim *Simulation, node, discard Receiver) {
	l.Head = Connector{Sim: sim, Target: &l.Queue, headOf: l}
	l.Queue.Connector = Connector{Sim: sim, Target: &l.Wire, DropTarget: &l.Drops}
	l.Wire.Connector = Connector{Sim: sim, Target: &l.TTL}
	l.TTL.Connector = Connector{Sim: sim, Target: node, DropTarget: &l.Drops}
	l.Drops = Connector{Sim: sim, Target: discard}
}

// Seal says that the parts have their settings, and that nothing will change them before Unseal.
func (l *Link) Seal() {
	q, wire := &l.Queue, &l.Wire
	l.untouched = q.isPlain() && q.UnblockOnResume && !q.Blocked && wire.Bandwidth > 0 && wire.Delay >= 0 && !wire.AvoidReordering
}

// Unseal makes every later packet go through each of the parts.
func (l *Link) Unseal() { l.untouched = false }

// Receive does what the head does.
func (l *Link) Receive(p *Packet, upstream Upstream) {
	q, wire, sim := &l.Queue, &l.Wire, l.Queue.Sim
	if !l.untouched || q.Blocked && (!q.noted || !q.linkFreeAt.Before(sim.Now)) {
		l.Head.Receive(p, upstream)
		return
	}
	transmission := wire.transmissionTime(p)
	arrival := sim.After(transmission + wire.Delay)
	q.Blocked, q.busy, q.noted, q.linkFreeAt = true, true, true, sim.After(transmission)
	wire.launch(p, arrival)
}

// quickest returns a receiver that does what target does.
func quickest(target Receiver) Receiver {
	if head, ok := target.(*Connector); ok && head.headOf != nil && head.headOf.untouched {
		return head.headOf
	}
	return target
}
