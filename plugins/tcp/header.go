package tcp

import "nsgo/sdk"

// The packet types of TCP, with ns-2's numbers.
const (
	TypeData sdk.PacketType = 0
	TypeAck  sdk.PacketType = 5
)

// Segment is the TCP header.
type Segment struct {
	Sent   float64 // when it was made: TSval of RFC 7323, but always there
	Echoed float64 // TSecr
	// Sequence numbers the segment. A one-way sink puts its cumulative ACK here.
	Sequence int32
	// RoundTrip is the sender's latest sample in milliseconds, for queue monitors.
	RoundTrip int32
	// Only two-way TCP uses these three.
	Acknowledgment int32
	HeaderLength   int16
	Flags          uint8
	// SackCount is the number of blocks in the packet's SACK option.
	SackCount uint8
}

// Block is the sequence numbers from Start up to, but not including, End.
type Block struct {
	Start, End int32
}

// MaxSackBlocks is the most blocks that TCP's option space holds (RFC 2018 section 3).
const MaxSackBlocks = 4

// SackOption is a header of its own, so that only the packets that need it carry it.
type SackOption struct {
	Blocks [MaxSackBlocks]Block
}

// Where a packet holds its Segment and its SackOption.
var (
	Header     = sdk.NewHeader[Segment]("TCP")
	SackHeader = sdk.NewHeader[SackOption]("TCPSack")
)

// SackBlocks returns the blocks in p, which are good until p is sent or freed.
func SackBlocks(p *sdk.Packet) []Block {
	if option := SackHeader.Find(p); option != nil {
		return option.Blocks[:min(Header.Of(p).SackCount, MaxSackBlocks)]
	}
	return nil
}

// AddSackBlock appends a block to the SACK option of p, which must have room for it.
func AddSackBlock(p *sdk.Packet, block Block) {
	segment := Header.Of(p)
	SackHeader.Of(p).Blocks[segment.SackCount] = block
	segment.SackCount++
}

// Headers lists the headers that a plugin built on this one must declare.
func Headers() []sdk.HeaderLayout { return []sdk.HeaderLayout{Header, SackHeader, QuickStartHeader} }

// PacketTypes lists the packet types that a plugin built on this one must declare.
func PacketTypes() []sdk.TypeName {
	const telnet, ftp, http sdk.PacketType = 26, 27, 31 // an application may relabel its segments
	return []sdk.TypeName{
		DataType(TypeData, "tcp"), {Type: TypeAck, Name: "ack", Sequence: Header.Field("Sequence")},
		DataType(telnet, "telnet"), DataType(ftp, "ftp"), DataType(http, "http"),
	}
}

// DataType declares a packet type whose traces show the Segment's sequence number.
func DataType(number sdk.PacketType, name string) sdk.TypeName {
	return sdk.TypeName{Type: number, Name: name, Sequence: Header.Field("Sequence"), RoundTrip: Header.Field("RoundTrip")}
}

// traceFields are the columns that show_tcphdr_ adds (manual section 26.4).
func traceFields() []sdk.TraceField {
	column := func(field, format string) sdk.TraceField {
		return sdk.TraceField{Field: Header.Field(field), Format: format, Switch: "show_tcphdr_"}
	}
	return []sdk.TraceField{
		column("Acknowledgment", " %d"), column("Flags", " 0x%x"), column("HeaderLength", " %d"), column("SackCount", " %d"),
	}
}
