package dsdv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// mostWaiting is how many packets a broken route holds.
const mostWaiting = 5

func (a *Agent) forward(p *sdk.Packet) {
	switch r := a.routes.find(p.Dst.Node); {
	case r.usable():
		a.sendBy(r, p)
	case a.subnets.Differ(p.Dst.Node, a.address):
		a.sendToBaseStation(p)
	default:
		a.hold(p)
	}
}

func (a *Agent) sendBy(r *route, p *sdk.Packet) {
	a.traceData("Routing pkts outside domain: VFP", p)
	a.RequestFeedback(p)
	if r.metric > 1 {
		a.Forward(p, r.nextHop)
	} else {
		a.Forward(p, r.destination)
	}
}

func (a *Agent) sendToBaseStation(p *sdk.Packet) {
	if r := a.routes.find(a.BaseStation()); r.usable() {
		a.sendBy(r, p)
		return
	}
	a.Warnf("it has no route to a base station, so it discards packets for other subnets; see `$node base-station`")
	a.Free(p)
}

func (a *Agent) hold(p *sdk.Packet) {
	r, isNew := a.routes.to(p.Dst.Node)
	if isNew {
		r.entry = a.guess(p.Dst.Node, infinity)
	}
	p.Direction = sdk.Down
	r.waiting.Push(p)
	a.traceData("VBP", p)
	if r.waiting.Len() > mostWaiting {
		a.DropFor(r.waiting.Pop(), wireless.DropBufferFull)
	}
}

// release routes the waiting packets again, and leaves r as offer even if that is stale.
// ns-2 takes a stale offer only afterwards: relayed packets go round until their TTL is spent,
// and the node's own would go round for ever, so for those we take it first.
func (a *Agent) release(r *route, offer entry) {
	for r.waiting.Len() > 0 {
		if r.waiting.At(0).Src.Node == a.address {
			r.entry = offer
		}
		a.Receive(r.waiting.Pop())
	}
	r.entry = offer
}
