package satellite

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// LinkLayer addresses frames without ARP: it looks for the next hop on its channel.
type LinkLayer struct {
	linklayer.LL
	_ int `ns:"macDA_=0,inert" help:"unused on a satellite link"`

	head *LinkHead
	// As in ns-2, the latest answer is kept even if that node has changed interface.
	lastHop, lastAddress int
}

func linkLayerClass() *sdk.Class {
	return &sdk.Class{
		Name: "LL/Sat", Help: "the link layer of a satellite interface", Extends: linklayer.LLClass(),
		New: func() sdk.Instance { return &LinkLayer{lastHop: sdk.Broadcast} },
	}
}

// Receive passes p up or down, as its direction says.
func (l *LinkLayer) Receive(p *sdk.Packet) {
	switch {
	case l.head == nil:
		l.Failf("it is not part of a satellite interface; make it with add-gsl or add-isl")
	case p.Direction != sdk.Up:
		l.passDown(p)
	case p.Errors > 0 || l.UpTarget.IsZero():
		l.Drop(p)
	default:
		p.Direction, p.Interface = sdk.NoDirection, unlabelled
		l.SendAfter(l.Delay, l.UpTarget, p)
	}
}

// unlabelled is the Interface of a packet that has come over a satellite link.
const unlabelled = -1

func (l *LinkLayer) passDown(p *sdk.Packet) {
	node := l.head.node
	if node.network.isWired() {
		p.PrevHop, p.NextHop = node.id, node.network.routes.wiredNextHop(node.id, p.Dst.Node)
	} else if p.NextHop < sdk.Broadcast {
		l.Failf("node %d has a packet with no next hop; to join wired nodes, add `-wiredRouting ON` to node-config "+
			"and `[new SatRouteObject] compute_routes`", node.id)
	}
	p.Direction = sdk.Down
	frame := linklayer.Header.Of(p)
	frame.EtherType, frame.Destination = linklayer.EtherTypeIP, int32(l.addressOf(p.NextHop))
	l.After(l.Delay, func() { node.network.send(l.DownTarget, p, sdk.Ref{}) })
}

func (l *LinkLayer) addressOf(hop int) int {
	channel := l.head.transmitter.channel
	switch {
	case hop == sdk.Broadcast:
		return sdk.Broadcast
	case hop == l.lastHop:
		return l.lastAddress
	case channel == nil: // the transmitter will drop it
		return sdk.Broadcast
	}
	receiver := channel.receiverAt(hop)
	if receiver == nil {
		l.Failf("node %d has a route through node %d, which its link no longer reaches; call compute_routes after links change", l.head.node.id, hop)
	}
	l.lastHop, l.lastAddress = hop, receiver.macAddress
	return l.lastAddress
}
