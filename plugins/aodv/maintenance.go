package aodv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// LinkFailed repairs the route of p if its destination is nearer than its
// source, and otherwise reports the break (RFC 3561 sections 6.11 and 6.12).
func (a *Agent) LinkFailed(p *sdk.Packet, _ sdk.FailureReason) {
	route, neighbour := a.Routes.Find(p.Dst.Node), p.NextHop
	switch {
	case route == nil || !a.provesBreak(p):
		a.DropFor(p, wireless.DropLinkFailed)
	case p.Forwards > route.HopCount:
		a.repair(route, p)
	default:
		a.DropFor(p, wireless.DropLinkFailed)
		a.dropQueuedFor(neighbour)
		a.loseNeighbour(neighbour)
	}
}

// provesBreak holds for ns-2's list of data packets, which lacks udp, exp, pareto and ping.
func (a *Agent) provesBreak(p *sdk.Packet) bool {
	switch a.TypeName(p.Type) {
	case "tcp", "ack", "cbr", "telnet", "audio", "video", "sctp", "sctp_app1":
		return true
	}
	return false
}

func (a *Agent) repair(route *Route, p *sdk.Packet) {
	a.hold(p)
	route.State = UnderRepair
	a.discover(route)
	// ns-2 takes the deadline for a delay, so late in a run a repair takes long to fail.
	a.After(route.search.deadline, func() {
		if route.State != Valid {
			route.invalidate()
		}
	})
}

func (a *Agent) dropQueuedFor(neighbour int) {
	for p := a.TakeForHop(a.InterfaceQueue, neighbour); p != nil; p = a.TakeForHop(a.InterfaceQueue, neighbour) {
		a.DropFor(p, wireless.DropLinkFailed)
	}
}

func (a *Agent) loseNeighbour(neighbour int) {
	a.Sequence += 2
	for route := range a.Routes.All() {
		if route.known() && route.NextHop == neighbour {
			route.Sequence++
			route.invalidate()
			a.reportUnreachable(route)
		}
		route.removePrecursor(neighbour)
	}
	if len(a.unreachable) > 0 {
		a.sendError(0)
	}
}

// HandleError gives up the routes that a route error names, and tells the neighbours that use them.
func (a *Agent) HandleError(p *sdk.Packet) {
	for i := range UnreachableCount(p) {
		lost := UnreachableAt(p, i)
		route := a.Routes.Find(lost.Destination)
		if !route.known() || route.NextHop != p.Src.Node || route.Sequence > lost.Sequence {
			continue
		}
		route.Sequence = lost.Sequence
		route.invalidate()
		a.dropQueuedFor(p.Src.Node)
		if len(route.precursors) > 0 {
			route.precursors = route.precursors[:0]
			a.reportUnreachable(route)
		}
	}
	if len(a.unreachable) > 0 {
		a.sendError(a.jitter())
	}
	a.Free(p)
}

// reportUnreachable adds a route to the next error.
func (a *Agent) reportUnreachable(route *Route) {
	a.unreachable = append(a.unreachable, Unreachable{route.Destination, route.Sequence})
}

func (a *Agent) sendError(delay float64) {
	p := a.newMessage(Message{Kind: RouteError}, errorBytes+unreachableBytes*len(a.unreachable), sdk.Broadcast, 1)
	p.NextHop = 0 // as in ns-2, where it is dropped from the queue with the packets for node 0
	for _, lost := range a.unreachable {
		p.Data = lost.appendTo(p.Data)
	}
	a.unreachable = a.unreachable[:0]
	a.SendAfter(delay, a.Target, p)
}
