package satellite

import "nsgo/sdk"

// RouteAgent forwards the packets that are not for its node.
type RouteAgent struct {
	sdk.Agent
	Address  int `ns:"myaddr_=0" help:"address of its node"`
	HopLimit int `ns:"hop_limit_=32,min=1" help:"the TTL that it gives to packets from its node, in place of their agent's"`

	node   *Node
	warned bool
}

func routeAgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/SatRoute", Help: "forwards packets over satellite links",
		New:      func() sdk.Instance { return &RouteAgent{} },
		Commands: []sdk.Command{{Name: "set_node", Args: "node", Help: "name its node", Run: func(a *RouteAgent, node *Node) { a.node = node }}},
	}
}

// Receive sends p one hop nearer its destination.
func (a *RouteAgent) Receive(p *sdk.Packet) {
	if a.node == nil {
		a.Failf("it is on no node; add `$agent set_node $node`")
	}
	if p.Src.Node == a.Address {
		p.TTL = a.HopLimit
	} else if p.TTL--; p.TTL == 0 {
		a.warnOnce("node %d drops packets that have used up their hops; `Agent/SatRoute set hop_limit_` allows more")
		a.Free(p)
		return
	}
	routes := a.node.network.routes
	if routes == nil {
		a.Failf("node %d has a packet to send, but routes were never computed; add `[new SatRouteObject] compute_routes` before `$ns run`", a.node.id)
	}
	p.Direction, p.PrevHop = sdk.Down, a.Address
	if first := routes.route(a.node.id, p.Dst.Node); first != nil {
		p.NextHop = first.to
		first.link.Receive(p)
		return
	}
	switch {
	case p.Dst.Node < 0:
		a.warnOnce("node %d drops the packets of an agent that is not connected; add `$ns connect $agent $peer`")
	case routes.graph == nil:
		a.warnOnce("node %d drops packets because routes are not computed yet; call compute_routes before traffic starts")
	}
	a.node.discard(p)
}

// warnOnce takes a format with a place for the node.
func (a *RouteAgent) warnOnce(format string) {
	if !a.warned {
		a.warned = true
		a.Warnf(format, a.node.id)
	}
}
