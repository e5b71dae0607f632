package aodv

import "nsgo/sdk"

// HandleRequest answers a route request or floods it further (RFC 3561 section 6.5).
func (a *Agent) HandleRequest(p *sdk.Packet, request *Message) {
	back := a.AcceptRequest(p, request)
	if back == nil {
		a.Free(p)
		return
	}
	switch onward := a.Routes.Find(int(request.Destination)); {
	case int(request.Destination) == a.Address:
		a.replyAsDestination(request)
		a.Free(p)
	case onward.known() && onward.Sequence >= request.DestinationSequence:
		a.replyAsIntermediate(request, back, onward)
		a.Free(p)
	default:
		if onward != nil {
			request.DestinationSequence = max(request.DestinationSequence, onward.Sequence)
		}
		request.HopCount++
		p.Src.Node = a.Address
		a.broadcast(p)
	}
}

// AcceptRequest returns the route back to the originator, having learnt what
// it can of it. It returns nil for a request that the node has sent or seen.
func (a *Agent) AcceptRequest(p *sdk.Packet, request *Message) *Route {
	if int(request.Originator) == a.Address || !a.seen.add(request, a.Now()) {
		return nil
	}
	back := a.Routes.To(int(request.Originator))
	back.Expiry = max(back.Expiry, a.Now()+reverseRouteLifetime)
	if back.improvedBy(request.OriginatorSequence, request.HopCount) {
		back.update(request.OriginatorSequence, request.HopCount, p.Src.Node)
		if back.search.deadline > 0 {
			back.search.succeed(request.HopCount)
			back.Expiry = a.Now() + activeRouteTimeout
		}
		a.release(back, 0, 0)
	}
	return back
}

// seenRequests lets a node handle each request once.
type seenRequests struct {
	expiry map[uint64]float64
	last   uint64 // the copies of one request tend to come together
}

// add reports whether the request is new.
func (s *seenRequests) add(request *Message, now float64) bool {
	key := uint64(request.Originator)<<32 | uint64(request.RequestID)
	if key == s.last || s.expiry[key] != 0 {
		return false
	}
	if s.expiry == nil {
		s.expiry = map[uint64]float64{}
	}
	s.expiry[key], s.last = now+pathDiscoveryTime, key
	return true
}

func (s *seenRequests) expire(now float64) {
	s.last = 0
	for key, expiry := range s.expiry {
		if expiry <= now {
			delete(s.expiry, key)
		}
	}
}
