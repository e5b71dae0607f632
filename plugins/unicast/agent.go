package unicast

import (
	"fmt"
	"slices"
	"strings"

	"nsgo/sdk"
)

// The marks of a destination that has no route.
const (
	WorstPreference = 255
	NoMetric        = -1
)

// Route is a protocol's way to one destination. It has none if Links is empty.
type Route struct {
	Links      []sdk.Ref // several share the traffic; never changed in place
	Preference int       // the lowest wins among a node's protocols
	Metric     float64   // and then the lowest of these
}

// NoRoute leads nowhere.
func NoRoute() Route { return Route{Preference: WorstPreference, Metric: NoMetric} }

// Interface is a link that leaves the node.
type Interface struct {
	Link     sdk.Ref
	Neighbor int // the ID of the node at its far end
	// Peer is the agent of the same protocol there, if HasPeer.
	Peer    sdk.Address
	HasPeer bool

	head sdk.Ref
}

// IsUp asks the link whether it works.
func (i *Interface) IsUp() bool { return i.Link.Call("up?") == "up" }

// Cost asks the link for its cost, which a script may change at any time.
func (i *Interface) Cost() float64 { return i.Link.Call("cost?").Float() }

// Protocol is what a node's table asks of a routing agent. Agent has a version of each that does nothing.
type Protocol interface {
	// Start is called once every node has its agent and knows its peers.
	Start()
	// InterfacesChanged is called when a link of the node has failed or recovered.
	InterfacesChanged()
	// ComputeRoutes follows it, and brings Agent.Routes up to date.
	ComputeRoutes()
	// SendUpdates is called after the table has considered new routes, with how many it took.
	SendUpdates(changes int)

	base() *Agent
}

// Agent is the base of a routing protocol's agent on one node.
type Agent struct {
	sdk.Agent
	Preference int `ns:"preference_=200" help:"rank of its routes among a node's protocols; the lowest wins"`

	// ID is its node's.
	ID int
	// MultiPath says whether the node may use several links for one destination.
	MultiPath bool
	// Interfaces are in the order in which ns-2 lists them, and Peers are those that have one, by neighbour.
	Interfaces, Peers []*Interface
	// Routes are what it offers the node, by destination ID. Set Changed after altering them.
	Routes  []Route
	Changed bool

	table sdk.Ref
}

// ProtocolClass declares Agent/rtProto/NAME, which `$ns rtproto NAME` starts. Its objects embed Agent.
func ProtocolClass(name, help string, create func() sdk.Instance) *sdk.Class {
	return &sdk.Class{
		Name: "Agent/rtProto/" + name, Help: help, New: create,
		Script: strings.NewReplacer("CLASS", "Agent/rtProto/"+name, "NAME", name).Replace(`
CLASS proc init-all args {rtObject start-protocol NAME {*}$args}
CLASS proc compute-all {} {return}
CLASS instproc start {} {$self cmd start}
CLASS instproc intf-changed {} {$self cmd intf-changed}
CLASS instproc compute-routes {} {$self cmd compute-routes}
CLASS instproc send-updates changes {$self cmd send-updates $changes}
CLASS instproc offered-routes {} {$self cmd offered-routes}
CLASS instproc meet-peer args {$self cmd meet-peer {*}$args}
`),
		Commands: []sdk.Command{
			{Name: "start", Help: "begin, once all peers are known", Run: Protocol.Start},
			{Name: "intf-changed", Help: "notice that a link has failed or recovered", Run: Protocol.InterfacesChanged},
			{Name: "compute-routes", Help: "bring its routes up to date", Run: Protocol.ComputeRoutes},
			{Name: "send-updates", Args: "changes", Help: "tell its peers", Run: Protocol.SendUpdates},
			{Name: "offered-routes", Help: "its routes, for the node's rtObject", Run: (*Agent).offeredRoutes},
			{Name: "meet-peer", Args: "id address port", Help: "learn the agent on a neighbour", Run: (*Agent).meetPeer},
		},
	}
}

// Init takes the node. A protocol with an Init of its own calls this first.
func (a *Agent) Init(args []sdk.Word) error {
	if len(args) != 1 {
		return fmt.Errorf("a routing agent is made by `$ns rtproto`, not by new")
	}
	node, ns := a.Resolve(args[0]), a.Resolve(a.Run("Simulator", "instance"))
	a.ID, a.MultiPath, a.table = node.Call("id").Int(), node.Get("multiPath_").Bool(), a.Resolve(node.Call("rtObject?"))
	a.Routes = slices.Repeat([]Route{NoRoute()}, a.Run("Node", "set", "nn_").Int())
	var neighbors []string
	for _, handle := range node.Get("neighbor_").Fields() {
		if !slices.Contains(neighbors, string(handle)) {
			neighbors = append(neighbors, string(handle))
		}
	}
	for _, handle := range sdk.ArrayOrder(neighbors) {
		a.Interfaces = append(a.Interfaces, &Interface{Link: a.Resolve(ns.Call("link", node, handle)), Neighbor: a.Run(handle, "id").Int()})
	}
	return nil
}

func (a *Agent) base() *Agent { return a }

// Start does nothing.
func (a *Agent) Start() {}

// InterfacesChanged does nothing.
func (a *Agent) InterfacesChanged() {}

// ComputeRoutes does nothing.
func (a *Agent) ComputeRoutes() {}

// SendUpdates does nothing.
func (a *Agent) SendUpdates(int) {}

// InterfaceTo returns the link to a neighbour, or nil.
func (a *Agent) InterfaceTo(neighbor int) *Interface {
	if i := slices.IndexFunc(a.Interfaces, func(i *Interface) bool { return i.Neighbor == neighbor }); i >= 0 {
		return a.Interfaces[i]
	}
	return nil
}

// SenderOf returns the interface to the peer that sent p, or nil.
func (a *Agent) SenderOf(p *sdk.Packet) *Interface {
	if i := slices.IndexFunc(a.Peers, func(i *Interface) bool { return i.Peer == p.Src }); i >= 0 {
		return a.Peers[i]
	}
	return nil
}

// PacketFor returns a packet for a peer. Send takes it by the node's routes, and SendOn by a given link.
func (a *Agent) PacketFor(to *Interface, size int) *sdk.Packet {
	a.DstNode, a.DstPort = to.Peer.Node, to.Peer.Port
	return a.NewPacket(size)
}

// SendOn puts p on a link, whatever the node's routes say.
func (a *Agent) SendOn(out *Interface, p *sdk.Packet) {
	if out.head.IsZero() {
		out.head = a.Resolve(out.Link.Call("head"))
	}
	out.head.Send(p)
}

// Offer has the node choose again among its protocols' routes.
func (a *Agent) Offer() {
	a.Changed = true
	if local, ok := a.table.Local().(*table); ok {
		local.chooseRoutes()
	} else {
		a.table.Call("compute-routes")
	}
}

// Jitter draws from the stream that routing and link failures share.
func (a *Agent) Jitter(low, high float64) float64 {
	return a.Run(string(a.Run("set", "rtglibRNG")), "uniform", low, high).Float()
}

func (a *Agent) meetPeer(neighbor, address, port int) error {
	to := a.InterfaceTo(neighbor)
	if to == nil {
		return fmt.Errorf("node %d has no link to node %d", a.ID, neighbor)
	}
	if !to.HasPeer {
		a.Peers = append(a.Peers, to)
		slices.SortFunc(a.Peers, func(x, y *Interface) int { return x.Neighbor - y.Neighbor })
	}
	to.Peer, to.HasPeer = sdk.Address{Node: address, Port: port}, true
	return nil
}

// offeredRoutes is read by member.fetch.
func (a *Agent) offeredRoutes() []any {
	words := []any{a.Changed}
	a.Changed = false
	for id, route := range a.Routes {
		words = append(words, id, route.Preference, route.Metric, len(route.Links))
		for _, link := range route.Links {
			words = append(words, link)
		}
	}
	return words
}
