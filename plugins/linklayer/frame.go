package linklayer

import "nsgo/sdk"

// The packet types of the link layer, with ns-2's numbers.
const (
	TypeARP sdk.PacketType = 34
	// TypeMAC is that of a MAC's own frames.
	TypeMAC sdk.PacketType = 35
)

// The values of Frame.EtherType.
const (
	EtherTypeIP  = 0x0800
	EtherTypeARP = 0x0806
)

// FrameKind tells a MAC's own frames apart.
type FrameKind uint8

// The kinds of frame, after IEEE 802.11 clause 7.1.3.1.
const (
	Data FrameKind = iota
	RequestToSend
	ClearToSend
	Acknowledgment
	Beacon
	AssociationRequest
	AssociationResponse
	Authentication
	ProbeRequest
	ProbeResponse
)

// Layout is how ns-2 lays out a MAC's header. Its wireless traces read every
// header as 802.11's, so they print the others garbled.
type Layout uint8

// The layouts. A new MAC keeps the first.
const (
	Layout80211 Layout = iota
	LayoutPlain
	LayoutThreeAddresses
)

// Frame is the MAC header. It stays on a packet from one hop to the next.
type Frame struct {
	// Airtime is the seconds that the frame takes to send. The MAC sets it.
	Airtime float64
	// Source and Destination are MAC addresses; the latter may be sdk.Broadcast.
	Source, Destination int32
	EtherType           uint16
	// Duration is the microseconds after the frame for which it reserves the medium.
	Duration uint16
	Sequence uint16
	Kind     FrameKind
	Layout   Layout
}

// Header is where a packet holds its Frame.
var Header = sdk.NewHeader[Frame]("Mac")

// NewControlPacket returns a packet of the link layer's own, which has no UID.
func NewControlPacket(maker *sdk.Object, t sdk.PacketType) *sdk.Packet {
	const anyInterface = -2
	p := maker.BlankPacket()
	p.Type, p.Interface = t, anyInterface
	return p
}

// The reasons for a drop, as wireless traces print them.
const (
	DropAtEnd      = "END"
	DropQueueFull  = "IFQ"
	DropUnresolved = "ARP"
	DropCollision  = "COL"
	DropDuplicate  = "DUP"
	DropCorrupt    = "ERR"
	DropRetries    = "RET"
	DropWrongState = "STA"
	DropBusy       = "BSY"
)
