package pluginapi

import (
	"hash/fnv"
	"unsafe"
)

// Address names an agent: its node and its port on that node.
type Address struct {
	Node, Port int
}

// Broadcast is the node address that means every neighbour.
const Broadcast = -1

// NoNextHop is the NextHop of a packet that no router has seen.
const NoNextHop = -2

// UnknownInterface labels a packet that has not yet come in over a link.
const UnknownInterface = -1

// PacketType is the number of a packet type that some plugin declares.
type PacketType int32

// Direction says which way a packet travels through a protocol stack.
type Direction int8

// The directions of travel.
const (
	Down        Direction = -1
	NoDirection Direction = 0
	Up          Direction = 1
)

// Flags holds the one-bit marks that routers and traces see on any packet.
type Flags uint16

// The marks, after RFC 3168 and manual section 26.4.
const (
	ECNCapable Flags = 1 << iota
	CongestionExperienced
	ECNEcho
	CongestionAction
	FastStart
	HighPriority
	NoTimestamp
	LossNotification
	QuickStart
)

// Has reports whether every mark in want is set.
func (f Flags) Has(want Flags) bool { return f&want == want }

// Set turns the given marks on or off.
func (f *Flags) Set(marks Flags, on bool) {
	if on {
		*f |= marks
	} else {
		*f &^= marks
	}
}

// Common is the part that every packet has: ns-2's common, IP and flags headers.
type Common struct {
	Timestamp float64 // set when the packet is made, and again by queue monitors
	UID       int
	Size      int // simulated bytes
	Src, Dst  Address
	TTL       int
	Flow      int
	Priority  int
	Interface int // the label of the link it last came in on
	NextHop   int
	PrevHop   int
	Forwards  int // how many times it has been forwarded
	Errors    int // nonzero once it is corrupt
	Type      PacketType
	Flags     Flags
	Direction Direction
}

// HeaderID identifies a header in every process without negotiation.
type HeaderID uint32

// HeaderIDOf gives the ID of the header with this name: its 32-bit FNV-1a hash.
func HeaderIDOf(name string) HeaderID {
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(name)) // a hash never fails
	return HeaderID(hash.Sum32())
}

// Header is one protocol header present in a packet.
type Header struct {
	ID    HeaderID
	Bytes []byte
}

// Packet is a simulated packet. It has one owner at a time: sending it gives it away.
type Packet struct {
	Common
	// Data is the variable-length tail: application bytes, a source route.
	Data    []byte
	headers []Header
	free    bool
}

// Headers lists the headers present, in the order they were added.
func (p *Packet) Headers() []Header { return p.headers }

// Header returns the bytes of a header, or nil if the packet has none.
func (p *Packet) Header(id HeaderID) []byte {
	for i := range p.headers {
		if p.headers[i].ID == id {
			return p.headers[i].Bytes
		}
	}
	return nil
}

// AddHeader appends a zeroed header. Its bytes are 8-byte aligned and stay in
// place for as long as the packet does.
func (p *Packet) AddHeader(id HeaderID, size int) []byte {
	n := len(p.headers)
	if n < cap(p.headers) {
		p.headers = p.headers[:n+1] // keeps the bytes of an earlier life
	} else {
		p.headers = append(p.headers, Header{})
	}
	header := &p.headers[n]
	header.ID = id
	if size > cap(header.Bytes) || header.Bytes == nil {
		header.Bytes = bytesOf(make([]uint64, size/8+1))
	}
	header.Bytes = header.Bytes[:size]
	clear(header.Bytes)
	return header.Bytes
}

// RemoveHeader takes a header off the packet, if it is there.
func (p *Packet) RemoveHeader(id HeaderID) {
	for i, header := range p.headers {
		if header.ID == id {
			last := len(p.headers) - 1
			copy(p.headers[i:], p.headers[i+1:])
			p.headers[last] = header
			p.headers = p.headers[:last]
			return
		}
	}
}

// Pool recycles packets, so that the steady packet path allocates nothing.
type Pool struct {
	spare []*Packet
}

// New returns a zeroed packet.
func (pool *Pool) New() *Packet {
	last := len(pool.spare) - 1
	if last < 0 {
		return newPacket()
	}
	p := pool.spare[last]
	pool.spare = pool.spare[:last]
	p.Common, p.Data, p.headers, p.free = Common{}, p.Data[:0], p.headers[:0], false
	return p
}

// newPacket puts room for a first header beside the packet, so that the two fill four cache lines.
func newPacket() *Packet {
	roomy := &struct {
		Packet
		headers [1]Header
		words   [6]uint64
	}{}
	roomy.headers[0].Bytes = bytesOf(roomy.words[:])
	roomy.Packet.headers = roomy.headers[:0]
	return &roomy.Packet
}

func bytesOf(words []uint64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(&words[0])), 8*len(words))
}

// Copy returns a packet equal to p that shares nothing with it.
func (pool *Pool) Copy(p *Packet) *Packet {
	twin := pool.New()
	twin.Common = p.Common
	twin.Data = append(twin.Data, p.Data...)
	for _, header := range p.headers {
		copy(twin.AddHeader(header.ID, len(header.Bytes)), header.Bytes)
	}
	return twin
}

// Free takes back a packet that its owner has finished with.
func (pool *Pool) Free(p *Packet) {
	if p.free {
		panic("a packet was freed twice, or used after it was sent")
	}
	p.free = true
	pool.spare = append(pool.spare, p)
}
