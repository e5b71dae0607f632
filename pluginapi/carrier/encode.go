package carrier

import (
	"encoding/binary"
	"math"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/random"
)

// The mailbox holds a Message in a fixed little-endian layout. A byte of flags
// says which parts follow, so that a usual message fills few cache lines.
const (
	isReturn = 1 << iota
	hasRandom
	hasSpare
	hasResult
	hasError
)

// The parts of an operation.
const (
	hasPeer = 1 << iota
	hasName
	hasInt
	hasReal
	hasText
	hasPacket
	hasWords
	hasData
)

const packetBytes = 80

// codec turns messages into bytes and back. Each end has one.
type codec struct {
	random random.State // as both ends last knew it; sent only when it changes
	names  names
}

func appendUint32(b []byte, n uint32) []byte { return binary.LittleEndian.AppendUint32(b, n) }
func appendUint64(b []byte, n uint64) []byte { return binary.LittleEndian.AppendUint64(b, n) }
func appendReal(b []byte, x float64) []byte  { return appendUint64(b, math.Float64bits(x)) }

func appendText[T string | []byte](b []byte, text T) []byte {
	return append(appendUint32(b, uint32(len(text))), text...)
}

func appendInstant(b []byte, at agenda.Instant) []byte {
	return appendUint64(appendReal(b, at.Time), at.Rank)
}

func flagIf(on bool, flag byte) byte {
	if on {
		return flag
	}
	return 0
}

func (c *codec) encode(b []byte, m *Message) []byte {
	flags := flagIf(m.Return, isReturn) | flagIf(m.Random != c.random, hasRandom) | flagIf(m.Random.Spare.Held, hasSpare) |
		flagIf(m.Result != pluginapi.Value{}, hasResult) | flagIf(m.Err != nil, hasError)
	b = appendUint32(append(b, flags), uint32(len(m.Ops)))
	b = appendInstant(appendInstant(b, m.Now), m.Limit)
	b = appendUint64(appendUint64(b, m.NextRank), uint64(m.NextUID))
	if flags&hasRandom != 0 {
		c.random = m.Random
		for _, word := range m.Random.Seed {
			b = appendUint32(b, word)
		}
		b = appendReal(b, m.Random.Spare.Normal)
	}
	for i := range m.Ops {
		b = appendOp(b, &m.Ops[i])
	}
	if flags&hasResult != 0 {
		parts := valueParts(&m.Result)
		b = appendValue(append(b, parts), parts, &m.Result)
	}
	if m.Err != nil {
		b = appendText(appendUint32(append(b, byte(m.Err.Kind)), uint32(m.Err.Object)), m.Err.Message)
	}
	return b
}

func valueParts(v *pluginapi.Value) byte {
	return flagIf(v.Int != 0, hasInt) | flagIf(math.Float64bits(v.Real) != 0, hasReal) |
		flagIf(v.Text != "", hasText) | flagIf(v.Packet != nil, hasPacket)
}

func appendOp(b []byte, op *pluginapi.Op) []byte {
	parts := valueParts(&op.Value) | flagIf(op.Peer != 0, hasPeer) | flagIf(op.Name != "", hasName) |
		flagIf(len(op.Words) > 0, hasWords) | flagIf(len(op.Data) > 0, hasData)
	b = appendUint32(append(b, byte(op.Code), parts), uint32(op.Object))
	if parts&hasPeer != 0 {
		b = appendUint32(b, uint32(op.Peer))
	}
	if parts&hasName != 0 {
		b = appendText(b, op.Name)
	}
	b = appendValue(b, parts, &op.Value)
	if parts&hasWords != 0 {
		b = appendUint32(b, uint32(len(op.Words)))
		for _, word := range op.Words {
			b = appendText(b, word)
		}
	}
	if parts&hasData != 0 {
		b = appendText(b, op.Data)
	}
	return b
}

func appendValue(b []byte, parts byte, v *pluginapi.Value) []byte {
	if parts&hasInt != 0 {
		b = appendUint64(b, uint64(v.Int))
	}
	if parts&hasReal != 0 {
		b = appendReal(b, v.Real)
	}
	if parts&hasText != 0 {
		b = appendText(b, v.Text)
	}
	if parts&hasPacket != 0 {
		b = appendPacket(b, v.Packet)
	}
	return b
}

func pair(low, high int) uint64 { return uint64(uint32(low)) | uint64(high)<<32 }

func appendPacket(b []byte, p *pluginapi.Packet) []byte {
	b = append(b, make([]byte, packetBytes)...)
	fixed, order := (*[packetBytes]byte)(b[len(b)-packetBytes:]), binary.LittleEndian
	order.PutUint64(fixed[0:], math.Float64bits(p.Timestamp))
	order.PutUint64(fixed[8:], pair(p.UID, p.Size))
	order.PutUint64(fixed[16:], pair(p.Src.Node, p.Src.Port))
	order.PutUint64(fixed[24:], pair(p.Dst.Node, p.Dst.Port))
	order.PutUint64(fixed[32:], pair(p.TTL, p.Flow))
	order.PutUint64(fixed[40:], pair(p.Priority, p.Interface))
	order.PutUint64(fixed[48:], pair(p.NextHop, p.PrevHop))
	order.PutUint64(fixed[56:], pair(p.Forwards, p.Errors))
	order.PutUint64(fixed[64:], pair(int(p.Type), int(p.Flags)|int(p.Direction)<<16))
	order.PutUint64(fixed[72:], pair(len(p.Headers()), len(p.Data)))
	for _, header := range p.Headers() {
		b = append(appendUint64(b, pair(int(header.ID), len(header.Bytes))), header.Bytes...)
	}
	return append(b, p.Data...)
}
