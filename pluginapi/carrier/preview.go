package carrier

import (
	"encoding/binary"
	"math"

	"nsgo/pluginapi"
)

// ProvisionalUID is the first number that a preview gives its packets. The host
// puts the true numbers in their place when the preview comes true.
const ProvisionalUID = -1 << 30

// AppendNotice adds a coming packet to the Data of OpPreview.
func AppendNotice(b []byte, to pluginapi.ObjectID, time float64, p *pluginapi.Packet) []byte {
	return appendPacket(appendReal(appendUint32(b, uint32(to)), time), p)
}

// ReadNotice undoes AppendNotice, and returns what follows. The packet is nil if the notice is garbled.
func ReadNotice(b []byte, pool *pluginapi.Pool) (to pluginapi.ObjectID, time float64, p *pluginapi.Packet, rest []byte) {
	r := reader{rest: b}
	to, time, p = pluginapi.ObjectID(r.uint32()), r.real(), r.packet(pool)
	if r.short {
		p = nil
	}
	return to, time, p, r.rest
}

// Outcomes builds the Data of OpPreviewed. For each notice it holds the number of UIDs
// taken, the length of the effects, and the effects as a mailbox holds operations.
type Outcomes struct {
	Data  []byte
	start int
}

const (
	outcomeHeadBytes = 8
	declined         = math.MaxUint32 // in place of the number of UIDs
)

// Begin starts the outcome of a notice.
func (o *Outcomes) Begin() { o.start, o.Data = len(o.Data), appendUint64(o.Data, 0) }

// Add appends an effect.
func (o *Outcomes) Add(op *pluginapi.Op) { o.Data = appendOp(o.Data, op) }

// End closes the outcome.
func (o *Outcomes) End(uids int) {
	binary.LittleEndian.PutUint64(o.Data[o.start:], pair(uids, len(o.Data)-o.start-outcomeHeadBytes))
}

// Decline closes the outcome as one that cannot be known in advance.
func (o *Outcomes) Decline() { o.Data = appendUint64(o.Data[:o.start], declined) }

// ReadOutcome returns the first outcome in b and what follows. It gives -1 UIDs for one that was declined.
func ReadOutcome(b []byte) (uids int, effects, rest []byte, err error) {
	r := reader{rest: b}
	uids, effects = int(int32(r.uint32())), r.text()
	if r.short || uids < -1 {
		err = errGarbled
	}
	return uids, effects, r.rest, err
}

// ReadEffect fills the empty op from the start of effects, and returns what follows.
func (c *Conn) ReadEffect(effects []byte, op *pluginapi.Op) (rest []byte, err error) {
	r := reader{rest: effects}
	if c.names.readOp(&r, op, &c.shared.Packets); r.short {
		return nil, c.breakOn(errGarbled)
	}
	return r.rest, nil
}

// Preview sends what is held and the notices, and does not wait. The host's next use of the connection must be Collect.
func (c *Conn) Preview(notices []byte) error {
	c.out.Ops = append(c.out.Ops, pluginapi.Op{Code: pluginapi.OpPreview, Data: notices})
	c.Crossings++
	return c.send(false)
}

// Collect waits for the outcomes of Preview, which are good until the next Collect.
// The host has gone on meanwhile, so the state that comes back with them is ignored.
func (c *Conn) Collect() (outcomes []byte, err error) {
	in := &c.previewed
	switch err := c.read(in); {
	case err != nil:
		return nil, err
	case in.Err != nil:
		return nil, in.Err
	case !in.Return || len(in.Ops) != 1 || in.Ops[0].Code != pluginapi.OpPreviewed:
		return nil, c.breakOn(errGarbled)
	}
	return in.Ops[0].Data, nil
}
