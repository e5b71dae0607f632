package core

import (
	"encoding/binary"
	"slices"
	"unsafe"

	"nsgo/pluginapi"
)

const (
	// unpackedLimit is how many packets wait as they are. Few queues ever hold more.
	unpackedLimit = 4096
	chunkBytes    = 32 << 10
)

// Backlog is the packets that wait in a queue. The tail of a very long one is
// packed as bytes, in about a fifth of the memory.
type Backlog struct {
	head pluginapi.FIFO
	tail *packedPackets // nil until the head first fills
	pool *pluginapi.Pool
}

// Len is the number of packets.
func (b *Backlog) Len() int {
	if b.tail == nil {
		return b.head.Len()
	}
	return b.head.Len() + b.tail.count
}

// Bytes is their total size.
func (b *Backlog) Bytes() int {
	if b.tail == nil {
		return b.head.Bytes()
	}
	return b.head.Bytes() + b.tail.bytes
}

// Push adds a packet at the tail.
func (b *Backlog) Push(p *Packet) {
	if b.Len() < unpackedLimit && b.Len() == b.head.Len() {
		b.head.Push(p)
		return
	}
	if b.tail == nil {
		b.tail = &packedPackets{}
	}
	b.tail.push(p)
	b.pool.Free(p)
}

// Pop removes the packet at the head; it returns nil if there is none.
func (b *Backlog) Pop() *Packet {
	if b.tail != nil {
		b.unpack(unpackedLimit)
	}
	return b.head.Pop()
}

// Remove takes out the packet i places from the head; it returns nil if there is none.
func (b *Backlog) Remove(i int) *Packet {
	b.unpack(i + 1)
	return b.head.Remove(i)
}

// TakeForHop removes the first packet with this NextHop; it returns nil if there is none.
func (b *Backlog) TakeForHop(hop int) *Packet {
	b.unpack(b.Len())
	return b.head.TakeForHop(hop)
}

func (b *Backlog) unpack(wanted int) {
	for b.head.Len() < min(wanted, b.Len()) {
		p := b.pool.New()
		b.tail.pop(p)
		b.head.Push(p)
	}
}

// packedPackets is a queue of packets whose 32-bit words, mostly small, are varints.
type packedPackets struct {
	chunks       [][]byte
	read         int // in the first chunk
	spare        []byte
	count, bytes int
}

func commonBytes(p *Packet) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(&p.Common)), unsafe.Sizeof(p.Common))
}

func appendWords(packed, plain []byte) []byte {
	for ; len(plain) >= 4; plain = plain[4:] {
		packed = binary.AppendVarint(packed, int64(int32(binary.LittleEndian.Uint32(plain))))
	}
	return append(packed, plain...)
}

func (q *packedPackets) push(p *Packet) {
	const usualRoom = 1 << 10
	if last := len(q.chunks) - 1; last < 0 || len(q.chunks[last]) > chunkBytes-usualRoom {
		if q.spare == nil {
			q.spare = make([]byte, 0, chunkBytes)
		}
		q.chunks, q.spare = append(q.chunks, q.spare), nil
	}
	chunk := &q.chunks[len(q.chunks)-1]
	packed := binary.AppendVarint(appendWords(*chunk, commonBytes(p)), int64(len(p.Headers())))
	for _, header := range p.Headers() {
		packed = binary.AppendVarint(binary.AppendVarint(packed, int64(header.ID)), int64(len(header.Bytes)))
		packed = appendWords(packed, header.Bytes)
	}
	*chunk = append(binary.AppendVarint(packed, int64(len(p.Data))), p.Data...)
	q.count, q.bytes = q.count+1, q.bytes+p.Size
}

func (q *packedPackets) pop(p *Packet) {
	q.readWords(commonBytes(p))
	for range q.readNumber() {
		id := pluginapi.HeaderID(q.readNumber())
		q.readWords(p.AddHeader(id, int(q.readNumber())))
	}
	length := int(q.readNumber())
	p.Data = append(p.Data, q.chunks[0][q.read:q.read+length]...)
	if q.read += length; q.read == len(q.chunks[0]) {
		q.spare, q.read = q.chunks[0][:0], 0
		q.chunks = slices.Delete(q.chunks, 0, 1)
	}
	q.count, q.bytes = q.count-1, q.bytes-p.Size
}

func (q *packedPackets) readNumber() int64 {
	number, length := binary.Varint(q.chunks[0][q.read:])
	q.read += length
	return number
}

func (q *packedPackets) readWords(plain []byte) {
	for ; len(plain) >= 4; plain = plain[4:] {
		binary.LittleEndian.PutUint32(plain, uint32(q.readNumber()))
	}
	q.read += copy(plain, q.chunks[0][q.read:])
}
