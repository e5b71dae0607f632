package multicast

import "nsgo/sdk"

// upstreamOption names the router that is to take a packet on towards the root, so that the others on a LAN do not.
type upstreamOption struct {
	Climbing bool
	Router   int32
}

var upstreamHeader = sdk.NewHeader[upstreamOption]("UMP")

// gate stands before a bidirectional tree's replicator, and stops the copies that would make duplicates.
type gate struct {
	sdk.Connector
	id, fromParent int
	isRoot         bool
	// next is the router after this one on the way to the root.
	next int
}

func gateClass() *sdk.Class {
	return &sdk.Class{Name: "McastGate", Help: "checks that a packet on a BST tree came the right way", New: func() sdk.Instance { return &gate{} }}
}

func (g *gate) Init(args []sdk.Word) error {
	if len(args) != 3 {
		g.Failf("it needs a node, a group and a replicator; use `$ns mrtproto BST`")
	}
	n := topologyOf(g, &g.Object).node(args[0])
	t := newTree(&g.Object, n, address(args[1]))
	g.Target, g.id, g.fromParent, g.isRoot, g.next = g.Resolve(args[2]), n.id, t.up.in, t.root == n, n.id
	if t.throughLAN() {
		g.next = t.parent.towards(t.root.id).id
	} else if t.parent != nil {
		g.next = t.parent.id
	}
	return nil
}

func (g *gate) Receive(p *sdk.Packet) {
	option := upstreamHeader.Of(p)
	switch {
	case p.Src.Node == g.id || option.Climbing && int(option.Router) == g.id:
		*option = upstreamOption{Climbing: g.next != g.id, Router: int32(g.next)}
	case p.Interface == g.fromParent || g.isRoot && !option.Climbing:
		option.Climbing = false
	default:
		g.Free(p)
		return
	}
	g.Target.SendAndWait(p)
}
