package dsdv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// hearFrom keeps a neighbour for a few more periods.
func (a *Agent) hearFrom(address int) {
	neighbour, isNew := a.routes.to(address)
	if isNew {
		a.adopt(neighbour, a.guess(address, 1), isNew, false)
	}
	if neighbour.silence == nil {
		neighbour.silence = a.NewTimer(func() { a.lose(address) })
	}
	neighbour.silence.Reset(float64(a.MissedUpdates) * a.Period)
}

// lose breaks every route through a neighbour, and says so at once.
func (a *Agent) lose(neighbour int) {
	if a.Verbose != 0 {
		a.Tracef("VTO %.5f _%d_ %d->%d", a.Now(), a.address, a.address, neighbour)
	}
	for _, r := range a.routes.all {
		if r.nextHop != neighbour || !r.usable() {
			continue
		}
		if a.Verbose != 0 {
			a.Tracef("VTO %.5f _%d_ marking %d", a.Now(), a.address, r.destination)
		}
		r.metric, r.advertiseAt, r.newMetric, r.newSequence = infinity, a.Now(), true, true
		r.sequence++
		a.triggerUpdate(r)
	}
}

// LinkFailed drops p, or with use_mac_ loses its next hop and routes it again.
func (a *Agent) LinkFailed(p *sdk.Packet, _ sdk.FailureReason) {
	if a.UseLinkFeedback == 0 {
		a.DropFor(p, wireless.DropLinkFailed)
		return
	}
	neighbour := a.routes.find(p.NextHop)
	a.traceFailure(p, neighbour)
	switch {
	case neighbour == nil:
		a.Free(p)
		return
	case neighbour.silence != nil && neighbour.silence.Pending():
		neighbour.silence.Stop()
		a.lose(p.NextHop)
	case neighbour.usable():
		a.lose(p.NextHop)
	}
	a.Receive(p)
}
