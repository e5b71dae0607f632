package aodv

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// hold keeps p until there is a route (RFC 3561 section 6.3).
func (a *Agent) hold(p *sdk.Packet) {
	a.discardStale()
	if a.waiting.Len() == bufferPackets {
		if oldest := a.waiting.Pop(); oldest.Timestamp > a.Now() {
			a.DropFor(oldest, wireless.DropBufferFull)
		} else {
			a.DropFor(oldest, wireless.DropTimeout)
		}
	}
	p.Timestamp = a.Now() + bufferTimeout // ns-2 writes the deadline over the time of sending
	a.waiting.Push(p)
}

// discardStale leaves no line in the trace, as in ns-2.
func (a *Agent) discardStale() {
	for a.waiting.Len() > 0 && a.waiting.At(0).Timestamp < a.Now() {
		a.Free(a.waiting.Pop())
	}
}

// firstWaiting is the place of the oldest packet for a route, or -1.
func (a *Agent) firstWaiting(route *Route) int {
	for i := range a.waiting.Len() {
		if a.waiting.At(i).Dst.Node == route.Destination {
			return i
		}
	}
	return -1
}

func (a *Agent) takeWaiting(route *Route) *sdk.Packet {
	a.discardStale()
	return a.waiting.Remove(a.firstWaiting(route))
}

// release sends the packets that wait for a route, gap seconds apart. It returns the delay for a next one.
func (a *Agent) release(route *Route, delay, gap float64) float64 {
	for p := a.takeWaiting(route); p != nil; p = a.takeWaiting(route) {
		a.forward(p, route, delay)
		delay += gap
	}
	return delay
}

func (a *Agent) dropWaiting(route *Route) {
	for p := a.takeWaiting(route); p != nil; p = a.takeWaiting(route) {
		a.DropFor(p, wireless.DropNoRoute)
	}
}

// sweep expires routes, and sends or asks again for the packets that wait.
func (a *Agent) sweep() {
	now, delay := a.Now(), 0.0
	for route := range a.Routes.All() {
		switch {
		case route.State == Valid && route.Expiry < now:
			a.dropWaiting(route)
			route.Sequence++
			route.invalidate()
		case a.waiting.Len() == 0:
		case route.State == Valid:
			delay = a.release(route, delay, arpAllowance)
		case a.firstWaiting(route) >= 0:
			a.discover(route)
		}
	}
}
