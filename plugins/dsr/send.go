package dsr

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// target is the node that p needs a route to: for another subnet, the base station.
func (a *Agent) target(p *sdk.Packet) int32 {
	if a.subnets.Differ(p.Dst.Node, int(a.address)) {
		return int32(a.BaseStation())
	}
	return int32(p.Dst.Node)
}

// originate sends p, or keeps it while a route is found (RFC 4728 section 8.1.1).
func (a *Agent) originate(p *sdk.Packet) {
	if !a.dispose(p) {
		a.hold(p)
	}
}

// dispose reports whether it has sent or dropped p. If not, a discovery is under way.
func (a *Agent) dispose(p *sdk.Packet) bool {
	if a.isSelf(p.Dst) {
		a.accept(p, Header.Of(p))
		return true
	}
	if route, found := a.cache.find(a.target(p), true); found {
		a.sendBy(route, p, 0)
		return true
	}
	if !a.discover(a.target(p), a.isSelf(p.Src)) {
		a.DropFor(p, wireless.DropNoRoute)
		return true
	}
	return false
}

// sendBy sends p along a route that starts here. The size of p must not count its options yet.
func (a *Agent) sendBy(route Path, p *sdk.Packet, delay float64) {
	if route.Length < 2 {
		a.DropFor(p, wireless.DropNoRoute) // the node is its own base station
		return
	}
	o := Header.Of(p)
	o.Route.set(route.Nodes())
	o.Position = 1
	nextHop := route.Slots[1]
	if a.isSelf(p.Src) && !o.IsReply && o.ErrorCount == 0 {
		nextHop = a.joinFlow(p, o)
	}
	p.Size += o.size()
	a.transmit(p, nextHop, delay)
}

func (a *Agent) transmit(p *sdk.Packet, neighbour int32, delay float64) {
	wireless.SetNextHop(p, int(neighbour))
	a.RequestFeedback(p)
	a.SendAfter(delay, a.linkLayer, p)
}

// forward relays a packet by its source route, if it has one (section 8.1.5).
func (a *Agent) forward(p *sdk.Packet, o *Options) {
	if o.Route.Length == 0 {
		a.forwardByFlow(p, o)
		return
	}
	if o.Position >= o.Route.Length-1 {
		a.DropFor(p, wireless.DropNoRoute) // this is a base station, and DSR has no wired side
		return
	}
	if o.HasFlowID {
		a.rememberFlow(p, o)
	}
	a.cache.notice(o.Route.Nodes(), o.Position)
	if p.TTL--; p.TTL < 0 {
		p.Size -= o.size()
		a.DropFor(p, wireless.DropTTL)
		return
	}
	o.Position++
	a.transmit(p, o.Route.Slots[o.Position], 0)
}
