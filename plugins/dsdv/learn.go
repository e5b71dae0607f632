package dsdv

import "nsgo/sdk"

func (a *Agent) receiveUpdate(p *sdk.Packet) {
	for i := range advertCount(p) {
		ad := advertAt(p, i)
		if ad.metric != infinity {
			ad.metric++
		}
		if ad.destination != a.address {
			a.consider(ad, p.Src.Node)
		} else if ad.metric == infinity && a.periodic != nil {
			a.periodic.Reset(0) // to prove that it is alive
		}
	}
	a.hearFrom(p.Src.Node)
	a.Free(p)
}

// consider prefers the route with the higher sequence number, and then the shorter.
func (a *Agent) consider(ad advert, neighbour int) {
	r, isNew := a.routes.to(ad.destination)
	offer, wasTriggered := a.entryFor(ad, neighbour, r, isNew), r.triggered()
	switch {
	case isNew:
		offer.newMetric = ad.metric != infinity
		a.adopt(r, offer, isNew, offer.newMetric)
	case ad.sequence > r.sequence:
		offer.newSequence, offer.newMetric = true, ad.metric != r.advertisedMetric
		a.adopt(r, offer, isNew, false)
	case ad.sequence == r.sequence && ad.metric < r.metric:
		offer.newMetric = ad.metric != r.advertisedMetric
		a.adopt(r, offer, isNew, offer.newMetric)
	case ad.sequence < r.sequence && ad.metric == infinity && r.usable():
		r.advertiseAt, r.newMetric = a.Now(), true // the neighbour needs our route
		a.triggerUpdate(r)
	}
	if r.waiting.Len() > 0 && ad.metric != infinity {
		a.release(r, offer)
		if !wasTriggered {
			r.trigger = nil // ns-2 loses track of one just set, which then cannot be cancelled
		}
	}
}

// entryFor returns what r would be if it went by way of neighbour.
func (a *Agent) entryFor(ad advert, neighbour int, r *route, isNew bool) entry {
	now, offer := a.Now(), r.entry
	offer.nextHop, offer.metric, offer.sequence, offer.bestHeard, offer.advertiseAt = neighbour, ad.metric, ad.sequence, now, now
	if isNew {
		offer.firstHeard, offer.settlingTime = now, a.FirstSettling
	} else if ad.sequence != r.sequence {
		offer.firstHeard = now
		offer.settlingTime = float64(a.SettlingWeight*r.settlingTime) + float64((1-a.SettlingWeight)*(r.bestHeard-r.firstHeard))
	}
	// News of a break, or of its end, does not wait.
	if ad.metric != infinity && r.metric != infinity {
		offer.advertiseAt += float64(2 * offer.settlingTime)
	}
	return offer
}

func (a *Agent) adopt(r *route, offer entry, isNew, trigger bool) {
	a.traceChange(r, offer, isNew)
	r.entry = offer
	if trigger {
		a.triggerUpdate(r)
	}
}
