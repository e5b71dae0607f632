// Package quickest is a wired routing protocol from outside ns. Every node
// floods a beacon now and then. The first copy to reach another node has come
// the quickest way, so that node sends its replies back along it.
package quickest

import (
	"nsgo/plugins/unicast"
	"nsgo/sdk"
)

const beaconBytes = 20

type beacon struct {
	Sent   float64
	Origin int32
}

var header = sdk.NewHeader[beacon]("Quickest")

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	class := unicast.ProtocolClass("Quickest", "routes along the paths of least delay", func() sdk.Instance { return &Router{} })
	// Below Direct's 100, so that a quick detour beats a slow link to a neighbour.
	class.Defaults = map[string]string{"preference_": "90"}
	return &sdk.Plugin{
		Name: "quickest", Version: "1.0.0", Help: "routing by least delay",
		Classes:     []*sdk.Class{class},
		Headers:     []sdk.HeaderLayout{header},
		PacketTypes: []sdk.TypeName{{Type: sdk.PacketTypeOf("beacon"), Name: "beacon"}},
	}
}

// Router is the protocol's agent on one node.
type Router struct {
	unicast.Agent
	Interval float64 `ns:"interval_=1,time,min=0.001" help:"time between a node's beacons"`

	latest map[int32]float64 // when each node sent the newest beacon that has arrived
}

// Start sends the first beacon as the run begins.
func (r *Router) Start() {
	r.Type, r.latest = sdk.PacketTypeOf("beacon"), map[int32]float64{}
	r.After(0, r.announce)
}

func (r *Router) announce() {
	r.flood(beacon{Sent: r.Now(), Origin: int32(r.ID)}, nil)
	r.After(r.Interval, r.announce)
}

func (r *Router) flood(b beacon, except *unicast.Interface) {
	r.latest[b.Origin] = b.Sent
	for _, out := range r.Peers {
		if out != except {
			p := r.PacketFor(out, beaconBytes)
			*header.Of(p) = b
			r.SendOn(out, p)
		}
	}
}

// Receive learns a route from the first copy of a beacon, and passes that copy on.
func (r *Router) Receive(p *sdk.Packet) {
	b, from := *header.Of(p), r.SenderOf(p)
	r.Free(p)
	if sent, known := r.latest[b.Origin]; from == nil || known && b.Sent <= sent {
		return
	}
	r.Routes[b.Origin] = unicast.Route{Links: []sdk.Ref{from.Link}, Preference: r.Preference, Metric: r.Now() - b.Sent}
	r.Offer()
	r.flood(b, from)
}

// ComputeRoutes withdraws the routes over links that have failed. The next beacons replace them.
func (r *Router) ComputeRoutes() {
	for _, out := range r.Peers {
		if out.IsUp() {
			continue
		}
		for id, route := range r.Routes {
			if len(route.Links) > 0 && route.Links[0] == out.Link {
				r.Routes[id], r.Changed = unicast.NoRoute(), true
			}
		}
	}
}
