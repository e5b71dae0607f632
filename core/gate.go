package core

// Gate stands at the head of a link that can fail, and drops what comes while the link is down (manual section 32.2).
type Gate struct {
	Connector
	Status int `ns:"status_=1" help:"1 while the link is up, 0 while it is down"`
}

// Receive passes p on if the link is up.
func (g *Gate) Receive(p *Packet, upstream Upstream) {
	if g.Status == 0 {
		g.Drop(p)
	} else {
		g.Send(p, upstream)
	}
}
