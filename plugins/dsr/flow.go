package dsr

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

const (
	flowTimeout = 60
	// A flow's first packets carry its route, and after that one in every so many seconds.
	establishingPackets = 3
	reestablishInterval = 5
)

// joinFlow puts one of this node's packets on the flow for its route, and returns the next hop (RFC 4728 section 8.6.1).
func (a *Agent) joinFlow(p *sdk.Packet, o *Options) int32 {
	now, c := a.Now(), a.flows.between(endpoints{a.address, a.target(p)})
	if usual := c.usual; usual != nil && usual.expiry >= now && usual.route.Length <= o.Route.Length {
		o.Route.set(usual.route.Nodes())
	}
	f := c.latest(func(f *flow) bool { return f.route.equals(&o.Route) })
	if f == nil || f.expiry < now {
		f = &flow{route: o.Route, ttl: p.TTL, mayOmitID: true}
		a.flows.start(f)
		c.add(f)
	}
	f.expiry = now + flowTimeout
	o.Establishes = f.establishments < establishingPackets || f.establishedAt < now-reestablishInterval
	if o.Establishes {
		f.establishments++
		f.establishedAt, f.mayOmitID = now, f.mayOmitID && f.ttl == p.TTL
	} else {
		o.Route.Length, o.Position = 0, 0
	}
	if o.Establishes || f != c.usual || f.ttl != p.TTL || !f.mayOmitID {
		o.HasFlowID, o.FlowID = true, f.id
	}
	a.traceOrigin(p, o, f)
	return f.nextHop()
}

// rememberFlow is section 8.6.2.
func (a *Agent) rememberFlow(p *sdk.Packet, o *Options) {
	if c := a.flows.between(endpointsOf(p)); c.withID(o.FlowID) == nil {
		c.add(&flow{id: o.FlowID, route: o.Route, position: o.Position, ttl: p.TTL, expiry: a.Now() + flowTimeout})
	}
}

// forwardByFlow relays a packet that has no source route (sections 8.6.3 to 8.6.5).
func (a *Agent) forwardByFlow(p *sdk.Packet, o *Options) {
	f := a.flows.between(endpointsOf(p)).of(o)
	if f == nil || !o.HasFlowID && p.TTL != f.ttl {
		a.reportUnknownFlow(p, o)
		return
	}
	if p.TTL--; p.TTL < 0 {
		p.NextHop = int(f.nextHop())
		a.DropFor(p, wireless.DropTTL)
		return
	}
	a.note("SFf", fine, "%d [%d -> %d] %d to %d", p.UID, p.Src.Node, p.Dst.Node, int(f.id), int(f.nextHop()))
	f.expiry = a.Now() + flowTimeout
	a.transmit(p, f.nextHop(), 0)
}

// restoreRoute writes its flow's route into a packet that could not be delivered. If it cannot, it disposes of p.
func (a *Agent) restoreRoute(p *sdk.Packet, o *Options) bool {
	switch f := a.flows.between(endpointsOf(p)).of(o); {
	case f == nil && !o.HasFlowID:
		a.reportUnknownFlow(p, o)
	case f == nil || f.expiry < a.Now():
		a.Free(p) // with no line in the trace, as in ns-2
	default:
		p.Size -= o.size()
		o.Route.set(f.route.Nodes())
		o.Position = f.position + 1
		p.Size += o.size()
		return true
	}
	return false
}
