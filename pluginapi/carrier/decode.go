package carrier

import (
	"encoding/binary"
	"errors"
	"math"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

var errGarbled = errors.New("it wrote a garbled message")

const namesLimit = 4096

// reader takes numbers from bytes that the other side wrote, so it trusts none
// of them. Past the end it gives zeros and notes the fault.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) take(n uint32) []byte {
	if uint64(n) > uint64(len(r.rest)) {
		r.rest, r.short = nil, true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if b := r.take(1); len(b) == 1 {
		return b[0]
	}
	return 0
}

func (r *reader) uint32() uint32 {
	if b := r.take(4); len(b) == 4 {
		return binary.LittleEndian.Uint32(b)
	}
	return 0
}

func (r *reader) uint64() uint64 {
	if b := r.take(8); len(b) == 8 {
		return binary.LittleEndian.Uint64(b)
	}
	return 0
}

func (r *reader) real() float64           { return math.Float64frombits(r.uint64()) }
func (r *reader) text() []byte            { return r.take(r.uint32()) }
func (r *reader) instant() agenda.Instant { return agenda.Instant{Time: r.real(), Rank: r.uint64()} }

func (c *codec) decode(b []byte, m *Message, pool *pluginapi.Pool) error {
	r := reader{rest: b}
	flags, count := r.byte(), r.uint32()
	m.Return = flags&isReturn != 0
	m.Now, m.Limit, m.NextRank, m.NextUID = r.instant(), r.instant(), r.uint64(), int(r.uint64())
	if flags&hasRandom != 0 {
		for i := range c.random.Seed {
			c.random.Seed[i] = r.uint32()
		}
		c.random.Spare.Normal, c.random.Spare.Held = r.real(), flags&hasSpare != 0
	}
	m.Random = c.random
	for ; count > 0 && !r.short; count-- {
		m.Ops = append(m.Ops, pluginapi.Op{})
		op := &m.Ops[len(m.Ops)-1]
		if c.names.readOp(&r, op, pool); op.Data != nil {
			op.Data = m.keep(op.Data)
		}
	}
	if flags&hasResult != 0 {
		r.value(r.byte(), &m.Result, pool)
	}
	if flags&hasError != 0 {
		m.Err = &pluginapi.Error{Kind: pluginapi.ErrorKind(r.byte()), Object: pluginapi.ObjectID(r.uint32()), Message: string(r.text())}
	}
	if r.short || len(r.rest) > 0 {
		return errGarbled
	}
	return nil
}

// names spares an allocation for each repeated name.
type names map[string]string

// readOp leaves op.Data in the reader's bytes.
func (n *names) readOp(r *reader, op *pluginapi.Op, pool *pluginapi.Pool) {
	op.Code = pluginapi.Code(r.byte())
	parts := r.byte()
	op.Object = pluginapi.ObjectID(r.uint32())
	if parts&hasPeer != 0 {
		op.Peer = pluginapi.ObjectID(r.uint32())
	}
	if parts&hasName != 0 {
		op.Name = n.intern(r.text())
	}
	r.value(parts, &op.Value, pool)
	if parts&hasWords != 0 {
		for count := r.uint32(); count > 0 && !r.short; count-- {
			op.Words = append(op.Words, string(r.text()))
		}
	}
	if parts&hasData != 0 {
		op.Data = r.text()
	}
}

func (n *names) intern(text []byte) string {
	name, known := (*n)[string(text)]
	if !known {
		if *n == nil || len(*n) == namesLimit {
			*n = names{}
		}
		name = string(text)
		(*n)[name] = name
	}
	return name
}

func (r *reader) value(parts byte, v *pluginapi.Value, pool *pluginapi.Pool) {
	if parts&hasInt != 0 {
		v.Int = int64(r.uint64())
	}
	if parts&hasReal != 0 {
		v.Real = r.real()
	}
	if parts&hasText != 0 {
		v.Text = string(r.text())
	}
	if parts&hasPacket != 0 {
		v.Packet = r.packet(pool)
	}
}

func unpair(b []byte) (low, high int) {
	both := binary.LittleEndian.Uint64(b)
	return int(int32(both)), int(int32(both >> 32))
}

func (r *reader) packet(pool *pluginapi.Pool) *pluginapi.Packet {
	taken := r.take(packetBytes)
	if r.short {
		return nil
	}
	p, fixed := pool.New(), (*[packetBytes]byte)(taken)
	p.Timestamp = math.Float64frombits(binary.LittleEndian.Uint64(fixed[0:]))
	p.UID, p.Size = unpair(fixed[8:])
	p.Src.Node, p.Src.Port = unpair(fixed[16:])
	p.Dst.Node, p.Dst.Port = unpair(fixed[24:])
	p.TTL, p.Flow = unpair(fixed[32:])
	p.Priority, p.Interface = unpair(fixed[40:])
	p.NextHop, p.PrevHop = unpair(fixed[48:])
	p.Forwards, p.Errors = unpair(fixed[56:])
	packetType, marks := unpair(fixed[64:])
	p.Type, p.Flags, p.Direction = pluginapi.PacketType(packetType), pluginapi.Flags(marks), pluginapi.Direction(marks>>16)
	headers, tail := unpair(fixed[72:])
	for ; headers > 0 && !r.short; headers-- {
		id, bytes := pluginapi.HeaderID(r.uint32()), r.text()
		copy(p.AddHeader(id, len(bytes)), bytes)
	}
	p.Data = append(p.Data, r.take(uint32(tail))...)
	return p
}
