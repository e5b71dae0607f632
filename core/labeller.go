package core

import "nsgo/pluginapi"

// Labeller marks each packet with the interface by which it reaches a node (manual section 6.2).
type Labeller struct {
	Connector
	Label int
}

// Receive marks p and passes it on. It has left the stack, so the next link layer will send it down.
func (l *Labeller) Receive(p *Packet, upstream Upstream) {
	p.Interface, p.Direction = l.Label, pluginapi.NoDirection
	l.Send(p, upstream)
}
