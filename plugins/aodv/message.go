package aodv

import (
	"encoding/binary"

	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Kind tells messages apart.
type Kind uint8

// The kinds, with ns-2's numbers.
const (
	RouteRequest Kind = 2
	RouteReply   Kind = 4
	RouteError   Kind = 8
)

// Message is a route request or reply (RFC 3561 sections 5.1 and 5.2). A route
// error has only the Kind, and its list of Unreachable in the packet's Data.
type Message struct {
	Kind     Kind
	HopCount uint8
	// RequestID and Originator identify a request.
	RequestID           uint32
	Destination         int32
	DestinationSequence uint32
	// Originator is who asks, in a request; in a reply it is the last hop.
	Originator         int32
	OriginatorSequence uint32
	// Lifetime is the seconds for which a reply's route is good.
	Lifetime float64
	// Asked is when the request was first sent.
	Asked float64
}

// Header is where a packet holds its Message.
var Header = sdk.NewHeader[Message]("AODV")

// The sizes of messages, in bytes.
const (
	requestBytes     = 28
	replyBytes       = 24
	errorBytes       = 4
	unreachableBytes = 8
)

// Unreachable is one entry of a route error (section 5.3).
type Unreachable struct {
	Destination int
	Sequence    uint32
}

// UnreachableCount is the number of entries in a route error.
func UnreachableCount(p *sdk.Packet) int { return len(p.Data) / unreachableBytes }

// UnreachableAt returns an entry of a route error.
func UnreachableAt(p *sdk.Packet, i int) Unreachable {
	entry := p.Data[i*unreachableBytes:]
	return Unreachable{int(int32(binary.BigEndian.Uint32(entry))), binary.BigEndian.Uint32(entry[4:])}
}

func (u Unreachable) appendTo(data []byte) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(data, uint32(u.Destination)), u.Sequence)
}

// newMessage makes a packet with no UID, as ns-2 does.
func (a *Agent) newMessage(m Message, bytes, to, ttl int) *sdk.Packet {
	const noInterface = -2
	p := a.BlankPacket()
	p.Type, p.Size, p.TTL = Type, wireless.IPHeaderBytes+bytes, ttl
	p.Src, p.Dst = sdk.Address{Node: a.Address, Port: wireless.RoutingPort}, sdk.Address{Node: to, Port: wireless.RoutingPort}
	p.Interface, p.PrevHop = noInterface, a.Address
	*Header.Of(p) = m
	return p
}
