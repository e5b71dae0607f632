package aodv

import "nsgo/sdk"

// search is the state of the expanding ring search for one destination (RFC 3561 section 6.4).
type search struct {
	deadline     float64 // no new request goes out before it
	floods       int     // requests sent to the whole network
	lastTTL      int
	lastHopCount int
	perHop       [3]float64 // seconds for each hop in the last discoveries
	discoveries  int
}

// widen returns the TTL of the next request. ns-2 takes a new destination for
// one that was Infinity hops away, so the first search goes everywhere at once.
func (s *search) widen() int {
	if reach := max(s.lastTTL, s.lastHopCount); reach < ttlThreshold {
		s.lastTTL = reach + ttlIncrement
	} else {
		s.lastTTL = netDiameter
		s.floods++
	}
	return s.lastTTL
}

// wait is the time to allow for the last request.
func (s *search) wait() float64 {
	return min(float64(2*float64(s.lastTTL)*s.traversalTime()*float64(max(s.floods, 1))), longestRequestWait)
}

func (s *search) traversalTime() float64 {
	var total, samples float64
	for _, seconds := range s.perHop {
		if seconds > 0 {
			total, samples = total+seconds, samples+1
		}
	}
	if samples == 0 {
		return nodeTraversalTime
	}
	return total / samples
}

func (s *search) measure(secondsPerHop float64) {
	s.perHop[s.discoveries%len(s.perHop)] = secondsPerHop
	s.discoveries++
}

func (s *search) succeed(hops uint8) { s.deadline, s.floods, s.lastTTL = 0, 0, int(hops) }

// discover sends a route request, unless the last one may yet be answered (section 6.3).
func (a *Agent) discover(route *Route) {
	search, now := &route.search, a.Now()
	if search.deadline > now {
		return
	}
	if search.floods > requestRetries {
		search.deadline, search.floods = now+longestRequestWait, 0
		a.dropWaiting(route)
		return
	}
	ttl := search.widen()
	search.deadline, route.Expiry = now+search.wait(), 0
	a.requestsSent++
	a.Sequence += 2
	a.SendAfter(0, a.Target, a.newMessage(Message{
		Kind: RouteRequest, HopCount: 1, RequestID: a.requestsSent, Asked: now,
		Destination: int32(route.Destination), DestinationSequence: route.Sequence,
		Originator: int32(a.Address), OriginatorSequence: a.Sequence,
	}, requestBytes, sdk.Broadcast, ttl))
}
