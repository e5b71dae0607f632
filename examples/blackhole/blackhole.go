// Package blackhole is the black hole attack on AODV: a node claims the best
// route to everywhere, and discards the packets that this draws to it.
package blackhole

import (
	"nsgo/plugins/aodv"
	"nsgo/sdk"
)

// Agent is AODV with two of its handlers replaced.
type Agent struct {
	aodv.Agent
	Lead      int `ns:"lead_=1000,min=0" help:"how far its sequence numbers are ahead of the true ones"`
	Swallowed int `ns:"swallowed_=0" help:"packets of other nodes that it has discarded"`
}

// Plugin describes the plugin. Scripts choose it with `-adhocRouting BlackHole`.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "blackhole", Version: "1.0.0", Help: "the black hole attack on AODV",
		Headers: aodv.Headers(), PacketTypes: aodv.PacketTypes(),
		Classes: []*sdk.Class{{
			Name: "Agent/BlackHole", Help: "forges route replies, and relays nothing",
			New: func() sdk.Instance { return &Agent{} }, Extends: aodv.AgentClass(),
		}},
	}
}

// HandleRequest answers at once with a route that is fresher and shorter than any true one.
func (a *Agent) HandleRequest(p *sdk.Packet, request *aodv.Message) {
	if int(request.Destination) == a.Address {
		a.Agent.HandleRequest(p, request)
		return
	}
	if a.AcceptRequest(p, request) != nil {
		a.Reply(request, aodv.Offer{HopCount: 1, Sequence: request.DestinationSequence + uint32(a.Lead), Lifetime: aodv.MyRouteTimeout})
	}
	a.Free(p)
}

// HandleData sends the node's own packets, and no others.
func (a *Agent) HandleData(p *sdk.Packet) {
	if p.Src.Node == a.Address || p.Dst.Node == sdk.Broadcast {
		a.Agent.HandleData(p)
		return
	}
	a.Swallowed++
	a.DropFor(p, "HOLE")
}
