package core

// Labeller marks each packet with the interface by which it reaches a node (manual section 6.2).
type Labeller struct {
	Connector
	Label int
}

// Receive marks p and passes it on.
func (l *Labeller) Receive(p *Packet, upstream Upstream) {
	p.Interface = l.Label
	l.Send(p, upstream)
}
