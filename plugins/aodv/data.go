package aodv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// HandleData sends p on its way, or looks for a route.
func (a *Agent) HandleData(p *sdk.Packet) {
	switch {
	case p.Src.Node != a.Address:
		if p.TTL--; p.TTL == 0 {
			a.DropFor(p, wireless.DropTTL)
			return
		}
	case p.Forwards > 0:
		a.DropFor(p, wireless.DropLoop)
		return
	default:
		a.addIPHeader(p)
	}
	if p.Dst.Node == sdk.Broadcast {
		a.broadcast(p)
	} else {
		a.route(p)
	}
}

func (a *Agent) addIPHeader(p *sdk.Packet) {
	// The size of a TCP segment has the header in it already.
	if name := a.TypeName(p.Type); name != "tcp" && name != "ack" {
		p.Size += wireless.IPHeaderBytes
	}
	if p.Dst.Node != sdk.Broadcast {
		p.TTL = netDiameter
	}
}

func (a *Agent) route(p *sdk.Packet) {
	a.RequestFeedback(p)
	switch route := a.Routes.To(p.Dst.Node); {
	case route.State == Valid:
		a.forward(p, route, 0)
	case p.Src.Node == a.Address:
		a.hold(p)
		a.discover(route)
	case route.State == UnderRepair:
		a.hold(p)
	default:
		a.reportUnreachable(route)
		a.sendError(0)
		a.DropFor(p, wireless.DropNoRoute)
	}
}

// forward keeps the route alive by using it.
func (a *Agent) forward(p *sdk.Packet, route *Route, delay float64) {
	switch {
	case p.TTL == 0:
		a.DropFor(p, wireless.DropTTL)
	case p.Dst.Node == a.Node:
		a.Ports.Send(p)
	default:
		route.Expiry = a.Now() + activeRouteTimeout
		wireless.SetNextHop(p, route.NextHop)
		a.SendAfter(delay, a.Target, p)
	}
}

// broadcast floods a request; the broadcasts of other agents go one hop.
func (a *Agent) broadcast(p *sdk.Packet) {
	switch {
	case p.TTL == 0:
		a.DropFor(p, wireless.DropTTL)
	case p.Type == Type:
		p.Direction = sdk.Down
		a.SendAfter(a.jitter(), a.Target, p)
	case p.Direction == sdk.Up:
		a.Ports.Send(p)
	default:
		p.Direction, sdk.HopHeader.Of(p).AddressType = sdk.Down, sdk.ByDestination
		a.SendAfter(0, a.Target, p)
	}
}

func (a *Agent) jitter() float64 { return a.Random().Uniform(0, broadcastJitter) }
