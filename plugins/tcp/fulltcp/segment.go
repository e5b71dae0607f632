package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// control holds the control bits of the header (RFC 9293 section 3.1).
type control uint8

const (
	fin control = 0x01
	syn control = 0x02
	psh control = 0x08
	ack control = 0x10
	ece control = 0x40
	cwr control = 0x80
)

// has reports whether any of bits is set.
func (c control) has(bits control) bool { return c&bits != 0 }

// segment is what a header says, and the length of the data behind it.
type segment struct {
	sequence, ack, length int
	bits                  control
}

// occupied is the sequence numbers that the segment takes: SYN and FIN take one each.
func (s segment) occupied() int {
	count := s.length
	if s.bits.has(syn) {
		count++
	}
	if s.bits.has(fin) {
		count++
	}
	return count
}

// arrival is a segment that has come in, and what has been learned of it.
type arrival struct {
	segment
	marks        sdk.Flags
	sent, echoed float64
	sacks        [tcp.MaxSackBlocks]span
	sackCount    int
	flow         int

	// found is the state in which it found the connection.
	found state
	// duplicate is set if all that it brought had come before.
	duplicate bool
	// miscount is what ns-2 adds to the length when it files the segment out of order.
	miscount int
	// answer is set if it calls for a segment, whatever the window.
	answer bool
}

// unpack reads p and frees it.
func (d *duplex) unpack(p *sdk.Packet) arrival {
	header, acknowledged := tcp.Header.Of(p), d.HighestAck.Get()
	in := arrival{
		segment: segment{
			sequence: unwrap(header.Sequence, d.expected), ack: unwrap(header.Acknowledgment, acknowledged),
			length: p.Size - int(header.HeaderLength), bits: control(header.Flags),
		},
		marks: p.Flags, sent: header.Sent, echoed: header.Echoed, flow: p.Flow, found: d.state,
	}
	for _, block := range tcp.SackBlocks(p) {
		in.sacks[in.sackCount] = span{start: unwrap(block.Start, acknowledged), end: unwrap(block.End, acknowledged)}
		in.sackCount++
	}
	d.Free(p)
	return in
}

// unwrap gives the number closest to near that has these low 32 bits (RFC 9293 section 3.4).
func unwrap(number int32, near int) int { return near + int(number-int32(near)) }

// dropOverlap removes the first bytes, which have come before (RFC 9293 section 3.10.7.4, first step).
func (in *arrival) dropOverlap(bytes int) {
	if bytes > in.length || bytes == in.length && !in.bits.has(fin) {
		in.bits &^= fin
		in.duplicate, bytes = true, in.length
	}
	in.sequence += bytes
	in.length -= bytes
}

// newPacket makes a packet of out that has no headers in its size yet.
func (d *duplex) newPacket(out segment) (*sdk.Packet, *tcp.Segment) {
	p := d.NewPacket(out.length)
	header := tcp.Header.Of(p)
	header.Sequence, header.Acknowledgment, header.Flags = int32(out.sequence), int32(out.ack), uint8(out.bits)
	return p, header
}

// launch adds the headers to the size of p, counts it and sends it.
func (d *duplex) launch(p *sdk.Packet, headerBytes int, why purpose) {
	length := p.Size
	tcp.Header.Of(p).HeaderLength = int16(headerBytes)
	p.Size += headerBytes
	if length > 0 {
		d.PacketsSent.Add(1)
		d.BytesSent.Add(length)
	} else {
		d.AcksReceived.Add(1) // in two-way TCP nackpack_ counts the ACKs sent
	}
	if why == repair {
		d.PacketsResent.Add(1)
		d.BytesResent.Add(length)
	}
	d.Send(p)
}

// purpose says whether a segment counts as a retransmission. ns-2 goes by the
// event that sent it, and not by its sequence number.
type purpose uint8

const (
	routine purpose = iota
	repair
)
