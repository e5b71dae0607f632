package aodv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Offer is what a route reply says of the way to a destination.
type Offer struct {
	HopCount int // from the neighbour that gets the reply
	Sequence uint32
	Lifetime float64
}

// Reply answers a request that AcceptRequest has accepted.
func (a *Agent) Reply(request *Message, offer Offer) {
	p := a.newMessage(Message{
		Kind: RouteReply, HopCount: uint8(offer.HopCount), Lifetime: offer.Lifetime, Asked: request.Asked,
		Destination: request.Destination, DestinationSequence: offer.Sequence, Originator: int32(a.Address),
	}, replyBytes, int(request.Originator), netDiameter)
	wireless.SetNextHop(p, a.Routes.To(p.Dst.Node).NextHop)
	a.SendAfter(0, a.Target, p)
}

// replyAsDestination is RFC 3561 section 6.6.1.
func (a *Agent) replyAsDestination(request *Message) {
	a.Sequence = max(a.Sequence, request.DestinationSequence) + 1
	a.Sequence += a.Sequence % 2
	a.Reply(request, Offer{HopCount: 1, Sequence: a.Sequence, Lifetime: MyRouteTimeout})
}

// replyAsIntermediate is section 6.6.2.
func (a *Agent) replyAsIntermediate(request *Message, back, onward *Route) {
	a.Reply(request, Offer{onward.HopCount + 1, onward.Sequence, wholeSeconds(onward.Expiry - a.Now())})
	onward.addPrecursor(back.NextHop)
	back.addPrecursor(onward.NextHop)
}

// wholeSeconds is unsigned, as in ns-2: a route under repair, whose time is up, is offered for 136 years.
func wholeSeconds(seconds float64) float64 { return float64(uint32(int64(seconds))) }

// HandleReply learns a route, and passes the reply on to the node that asked (section 6.7).
func (a *Agent) HandleReply(p *sdk.Packet, reply *Message) {
	onward := a.Routes.To(int(reply.Destination))
	if !onward.improvedBy(reply.DestinationSequence, reply.HopCount) {
		a.Free(p)
		return
	}
	onward.update(reply.DestinationSequence, reply.HopCount, int(reply.Originator))
	onward.Expiry = a.Now() + reply.Lifetime
	onward.search.succeed(reply.HopCount)
	a.release(onward, 0, arpAllowance)
	switch back := a.Routes.Find(p.Dst.Node); {
	case p.Dst.Node == a.Address:
		onward.search.measure((a.Now() - reply.Asked) / float64(reply.HopCount))
		a.Free(p)
	case back.known():
		reply.HopCount++
		reply.Originator = int32(a.Address)
		a.forward(p, back, 0)
		onward.addPrecursor(back.NextHop)
	default:
		a.DropFor(p, wireless.DropNoRoute)
	}
}
