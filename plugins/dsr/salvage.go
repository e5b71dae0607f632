package dsr

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

const mostSalvages = 15

// salvage finds another route for a packet whose own has failed (RFC 4728 section 8.3.6).
func (a *Agent) salvage(p *sdk.Packet) {
	o := Header.Of(p)
	p.Size -= o.size()
	o.leaveFlow()
	if a.isSelf(p.Src) {
		a.originate(p)
		return
	}
	p.Size += o.size()
	if o.Salvages >= mostSalvages {
		a.DropFor(p, wireless.DropSalvage)
		return
	}
	route, found := a.cache.find(int32(p.Dst.Node), false)
	if !found {
		a.note("Ssalv", coarse, "adding to SB --- %d %d -> %d [%d]", p.UID, p.Src.Node, p.Dst.Node, int(o.Salvages))
		a.hold(p)
		return
	}
	if o.IsReply && a.offersFailedLink(o) {
		o.IsReply = false
		a.DropFor(p, wireless.DropLinkFailed)
		return
	}
	a.traceSalvage(p, &route)
	p.Size -= o.size()
	o.Salvages++
	a.sendBy(route, p, 0)
}

// offersFailedLink reports whether a reply's route uses the link that it could not cross, either way.
// For a packet taken from the queue ns-2 looks one hop too far, and so do we.
func (a *Agent) offersFailedLink(o *Options) bool {
	if o.Position+1 >= LongestPath {
		return false
	}
	next := o.Route.Slots[o.Position+1]
	return o.Reply.find(link{a.address, next}) >= 0 || o.Reply.find(link{next, a.address}) >= 0
}
