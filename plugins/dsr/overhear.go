package dsr

import (
	"slices"

	"nsgo/sdk"
)

// tapMemory keeps a node from acting twice on what it overhears.
type tapMemory struct {
	packets [1024]int32 // UIDs, each in the slot of its low bits
	// shortened is the gratuitous route reply table (RFC 4728 section 4.4).
	shortened [10]shortening
	next      int
}

type shortening struct {
	route Path
	at    float64
}

func (m *tapMemory) isNew(p *sdk.Packet) bool {
	slot := &m.packets[uint(p.UID)%uint(len(m.packets))]
	isNew := *slot != int32(p.UID)
	*slot = int32(p.UID)
	return isNew
}

// mayShorten allows one gratuitous reply a second for a route. For a new
// route ns-2 writes the time in the following slot, so a second one may come sooner.
func (m *tapMemory) mayShorten(route *Path, now float64) bool {
	const holdoff = 1
	i := slices.IndexFunc(m.shortened[:], func(s shortening) bool { return s.route.equals(route) })
	if i < 0 {
		m.shortened[m.next].route = *route
		m.next = (m.next + 1) % len(m.shortened)
		i = m.next
	} else if now-m.shortened[i].at < holdoff {
		return false
	}
	m.shortened[i].at = now
	return true
}

// Overhear learns from the packets of other nodes (section 3.3.1).
func (a *Agent) Overhear(p *sdk.Packet) {
	o := Header.Find(p)
	if o == nil || o.Route.Length == 0 || o.Route.Slots[o.Position] == a.address || a.isSelf(p.Src) || !a.tap.isNew(p) {
		return
	}
	a.handleError(p, o)
	if o.IsReply {
		a.cache.notice(o.Reply.Nodes(), 0)
	}
	if !o.IsRequest {
		a.cache.notice(o.Route.Nodes(), o.Position)
	}
	if p.Type != Type {
		a.shortenRoute(o)
	}
}

// shortenRoute tells the source if this node has heard a packet hops before its turn (section 3.4.3).
func (a *Agent) shortenRoute(o *Options) {
	behind, ahead := o.Route.Slots[:o.Position], o.Route.Nodes()[o.Position:]
	own := slices.Index(ahead, a.address)
	if own < 0 || !a.tap.mayShorten(&o.Route, a.Now()) {
		return
	}
	back := pathOf(behind, []int32{a.address}).reversed()
	a.sendBy(back, a.newReply(pathOf(behind, ahead[own:]), back, 0), 0)
}
