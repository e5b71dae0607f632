package dsr

import (
	"slices"

	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

const (
	broadcastJitter = 0.01
	// neighbourTimeout is the wait for an answer to a request that does not propagate.
	neighbourTimeout = 0.03
)

// discover asks the neighbours for a route, and later the whole network (RFC 4728 sections 8.2.1 and 3.3.3).
// For another's packet it asks only the neighbours, once, and after that reports that there is no hope.
func (a *Agent) discover(target int32, forOwnPacket bool) (hope bool) {
	switch record, now := a.recordOf(target), a.Now(); {
	case record.tryStart(now, a.timing):
		if !forOwnPacket && record.unanswered > 1 {
			a.NewUID()
			return false
		}
		record.flooded, record.askedAt = false, now
		a.sendRequest(target, 0)
	case forOwnPacket && !record.flooded && now-record.askedAt > neighbourTimeout:
		record.flooded = true
		a.sendRequest(target, LongestPath)
	default:
		a.NewUID() // ns-2 numbers a request before it decides to send one
	}
	return true
}

func (a *Agent) sendRequest(target, hopLimit int32) {
	p := a.NewPacket(wireless.IPHeaderBytes)
	a.addressControl(p, target)
	p.TTL = a.TTL
	a.requests.sent++
	o := Header.Of(p)
	o.IsRequest, o.RequestID, o.HopLimit = true, a.requests.sent, hopLimit
	a.spreadLastError(o)
	a.broadcastRequest(p, o)
}

// broadcastRequest adds this node to the record. ns-2 counts all the options again at each hop.
func (a *Agent) broadcastRequest(p *sdk.Packet, o *Options) {
	o.Route = a.extended(&o.Route)
	p.Size += o.size()
	p.NextHop, p.Direction, sdk.HopHeader.Of(p).AddressType = sdk.Broadcast, sdk.Down, sdk.MACAddress
	a.SendAfter(a.Random().Uniform(0, broadcastJitter), a.linkLayer, p)
}

func (a *Agent) extended(record *Path) Path { return pathOf(record.Nodes(), []int32{a.address}) }

// relayRequest handles a request for another node (section 8.2.2).
func (a *Agent) relayRequest(p *sdk.Packet, o *Options) {
	initiator := int32(p.Src.Node)
	if a.requests.lastSeen(initiator) >= o.RequestID || o.Route.full() || slices.Contains(o.Route.Nodes(), a.address) {
		a.Free(p)
		return
	}
	a.recordOf(initiator).seen = o.RequestID
	if a.replyFromCache(p, o) || o.Route.Length > o.HopLimit {
		a.Free(p)
	} else {
		a.broadcastRequest(p, o)
	}
}

// replyFromCache is section 8.2.3.
func (a *Agent) replyFromCache(request *sdk.Packet, o *Options) bool {
	rest, found := a.cache.find(int32(request.Dst.Node), false)
	if !found || o.Route.Length+rest.Length > LongestPath {
		return false
	}
	whole := pathOf(o.Route.Nodes(), rest.Nodes()).withoutLoops()
	if !slices.Contains(whole.Nodes(), a.address) {
		return false
	}
	back := a.extended(&o.Route).reversed()
	a.sendBy(back, a.newReply(whole, back, o.RequestID), 0)
	return true
}

// answerRequest replies to every copy of a request for this node (section 8.2.4).
func (a *Agent) answerRequest(request *sdk.Packet, o *Options) {
	a.recordOf(int32(request.Src.Node)).seen = o.RequestID
	if o.Route.full() {
		return
	}
	whole := a.extended(&o.Route)
	p := a.newReply(whole, whole.reversed(), o.RequestID)
	reply := Header.Of(p)
	reply.Route = whole.reversed()
	p.Size += reply.size()
	// It then leaves as if it were relayed.
	a.SendAfter(a.Random().Uniform(0, broadcastJitter), a.Self(), p)
}

// newReply offers route to the node at the end of back, and caches back.
func (a *Agent) newReply(route, back Path, requestID int32) *sdk.Packet {
	a.cache.add(back)
	p := a.NewPacket(wireless.IPHeaderBytes)
	a.addressControl(p, back.Slots[back.Length-1])
	o := Header.Of(p)
	o.IsReply, o.Reply, o.RequestID = true, route, requestID
	return p
}

// acceptReply is section 8.2.6.
func (a *Agent) acceptReply(o *Options) {
	a.cache.add(o.Reply)
	record := a.recordOf(o.Reply.Slots[o.Reply.Length-1])
	record.unanswered, record.startedAt = 0, 0
	a.releaseBuffer()
}
