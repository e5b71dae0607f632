package sdk

import "nsgo/pluginapi"

// AddressType says what a packet's NextHop means to the link layer.
type AddressType uint8

// The meanings of NextHop.
const (
	// ByDestination ignores NextHop: the destination is a neighbour.
	ByDestination AddressType = iota
	// MACAddress means that NextHop needs no resolving.
	MACAddress
	// NodeAddress means that NextHop is a node, or Broadcast.
	NodeAddress
)

// FailureReason says how far a link layer got with a packet that it could not deliver.
type FailureReason uint8

// The reasons.
const (
	Unresolved FailureReason = iota // the next hop did not answer ARP
	NoClearToSend
	NoAcknowledgment
)

// Hop is what a router and the link layer under it tell each other about a
// packet, besides its NextHop, PrevHop and Forwards.
type Hop struct {
	// Feedback is the agent that hears of a failure; see RequestFeedback.
	Feedback pluginapi.ObjectID
	// ShortestPath is the fewest hops that the packet could take, where that is known.
	ShortestPath int32
	AddressType  AddressType
}

// HopHeader is where a packet holds its Hop.
var HopHeader = NewHeader[Hop]("Hop")

// LinkWatcher is an agent that hears when a link layer gives up on one of its packets.
type LinkWatcher interface {
	// LinkFailed owns p.
	LinkFailed(p *Packet, reason FailureReason)
}

const signalLinkFailed = "link-failed"

// RequestFeedback has p given back to the agent's LinkFailed if a link layer,
// in any process, cannot deliver it. The request stays on the packet until
// another agent makes one or CancelFeedback is called.
func (a *Agent) RequestFeedback(p *Packet) { HopHeader.Of(p).Feedback = a.self.id }

// CancelFeedback undoes RequestFeedback.
func CancelFeedback(p *Packet) {
	if hop := HopHeader.Find(p); hop != nil {
		hop.Feedback = 0
	}
}

// WantsFeedback reports whether an agent has asked to hear of p's failure.
func WantsFeedback(p *Packet) bool {
	hop := HopHeader.Find(p)
	return hop != nil && hop.Feedback != 0
}

// ReportFailure gives p, for which WantsFeedback is true, to the agent that asked.
func (o *Object) ReportFailure(p *Packet, reason FailureReason) {
	agent := Ref{o.runtime.entry(HopHeader.Of(p).Feedback)}
	o.Tell(agent, Signal{Name: signalLinkFailed, Value: Value{Int: int64(reason), Packet: p}})
}

func (a *Agent) linkFailed(p *Packet, reason FailureReason) {
	watcher, ok := a.self.instance.(LinkWatcher)
	if !ok {
		panic("an agent that calls RequestFeedback needs the method LinkFailed(*sdk.Packet, sdk.FailureReason)")
	}
	watcher.LinkFailed(p, reason)
}

// TakeForHop removes from a queue its first packet with this NextHop; it returns nil if there is none.
func (o *Object) TakeForHop(queue Ref, hop int) *Packet {
	return o.Tell(queue, Signal{Name: pluginapi.SignalTakeForHop, Value: Value{Int: int64(hop)}}).Packet
}

// QueueLength is the number of packets that wait in a queue.
func (o *Object) QueueLength(queue Ref) int {
	return int(o.Tell(queue, Signal{Name: pluginapi.SignalQueueLength}).Int)
}

// QueueIsFull reports whether a queue has no room for a packet of this type.
func (o *Object) QueueIsFull(queue Ref, t PacketType) bool {
	return o.Tell(queue, Signal{Name: pluginapi.SignalQueueFull, Value: Value{Int: int64(t)}}).Int != 0
}
