package dsr

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// LinkFailed salvages what it can, and tells the node that chose the route (RFC 4728 section 8.3.4).
func (a *Agent) LinkFailed(p *sdk.Packet, _ sdk.FailureReason) {
	o := Header.Of(p)
	if o.Route.Length == 0 && !a.restoreRoute(p, o) {
		return
	}
	o.Position--
	broken := BrokenLink{link{o.Route.Slots[o.Position], o.Route.Slots[o.Position+1]}, o.Route.Slots[0]}
	a.traceFailure(p, o, broken.link)
	a.forget(broken.link)
	a.salvage(a.CopyPacket(p))
	for queued := a.TakeForHop(a.InterfaceQueue, int(broken.To)); queued != nil; queued = a.TakeForHop(a.InterfaceQueue, int(broken.To)) {
		a.salvage(queued)
	}
	switch {
	case broken.Tell == a.address:
		a.Free(p)
	case o.ErrorCount == mostErrors:
		a.note("SDFU ", coarse, "dumping maximally nested error %d  %d -> %d", int(broken.Tell), int(broken.From), int(broken.To))
		a.Free(p)
	default:
		o.Errors[o.ErrorCount] = broken
		o.ErrorCount++
		a.turnIntoError(p, o, broken.Tell)
		a.sendBy(pathOf(o.Route.Slots[:o.Position+1]).reversed(), p, 0)
	}
}

func (a *Agent) forget(l link) {
	a.cache.removeLink(l)
	a.flows.endThoseUsing(l, a.Now())
}

// turnIntoError empties p of data, but keeps the errors that it carried.
func (a *Agent) turnIntoError(p *sdk.Packet, o *Options, to int32) {
	o.IsReply = false
	o.leaveFlow()
	a.addressControl(p, to)
	p.Type, p.Size, p.Forwards, p.UID = Type, wireless.IPHeaderBytes, 0, a.NewUID()
}

// handleError learns from any route errors in p, which it leaves as it is (section 8.3.5).
func (a *Agent) handleError(p *sdk.Packet, o *Options) {
	for _, broken := range o.Errors[:o.ErrorCount] {
		a.forget(broken.link)
	}
	if o.ErrorCount == 0 || o.lastError().Tell != a.address {
		return
	}
	a.lastError = heldError{o.lastError().link, a.Now(), true}
	if o.ErrorCount > 1 {
		inner := a.CopyPacket(p)
		options := Header.Of(inner)
		options.ErrorCount--
		a.resendError(inner, options.lastError().Tell)
	}
}

// resendError sends an error that was lost on its way, and came back inside another.
func (a *Agent) resendError(p *sdk.Packet, to int32) {
	Header.Of(p).leaveFlow()
	a.addressControl(p, to)
	a.originate(p)
}

// heldError is the last route error for this node.
type heldError struct {
	link
	at   float64
	held bool
}

// spreadLastError keeps caches from answering a request with the link that has just failed (section 3.4.4).
func (a *Agent) spreadLastError(request *Options) {
	const (
		holdTime = 1
		nobody   = 0 // ns-2's choice; node 0 takes these errors for its own
	)
	if last := &a.lastError; last.held && a.Now()-last.at < holdTime {
		request.ErrorCount, request.Errors[0] = 1, BrokenLink{last.link, nobody}
		last.held = request.HopLimit == 0
	}
}
