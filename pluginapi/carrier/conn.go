// Package carrier takes operations between the host and a plugin in another
// process, through shared memory or a gRPC stream.
package carrier

import (
	"errors"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/random"
)

// Message is one side's turn; see Message in pb/plugin.proto.
type Message struct {
	Return   bool
	Now      agenda.Instant
	NextRank uint64
	NextUID  int
	// Limit is State.Horizon from the host and State.Wake from a plugin.
	Limit  agenda.Instant
	Random random.State
	Ops    []pluginapi.Op
	Result pluginapi.Value
	Err    *pluginapi.Error

	data []byte // backs the Data of Ops
}

func (m *Message) reset() {
	m.Ops, m.data = m.Ops[:0], m.data[:0]
	m.Result, m.Err = pluginapi.Value{}, nil
}

// keep copies data to where it lasts as long as the message.
func (m *Message) keep(data []byte) []byte {
	m.data = append(m.data, data...)
	return m.data[len(m.data)-len(data):]
}

// Carrier moves messages between two processes.
type Carrier interface {
	Send(m *Message) error
	// Receive fills the empty message m, taking packets from pool.
	Receive(m *Message, pool *pluginapi.Pool) error
	// Abort makes Receive fail with cause. It is safe from any goroutine.
	Abort(cause error)
}

// Side says which end of a connection this is.
type Side bool

// The two ends.
const (
	HostSide   Side = true
	PluginSide Side = false
)

// Broken is the error of a connection that can carry no more.
type Broken struct {
	Cause error
}

func (b *Broken) Error() string { return b.Cause.Error() }
func (b *Broken) Unwrap() error { return b.Cause }

// What is posted goes out early once there is this much of it.
const (
	heldBytesLimit = 64 << 10
	heldOpsLimit   = 1024
)

// Conn is the pluginapi.Peer at the far end of a Carrier.
type Conn struct {
	// Crossings counts the calls made in either direction.
	Crossings uint64

	carrier   Carrier
	side      Side
	shared    *pluginapi.Shared
	handler   pluginapi.Handler
	out       Message
	unsettled bool
	inboxes   []*Message // one for each depth of nesting
	depth     int
	wake      agenda.Instant // the plugin's latest State.Wake
	relayed   error          // the host's error that is unwinding the plugin
	broken    *Broken
	previewed Message
	names     names // of previewed effects
}

// NewConn returns a connection that keeps shared in step with the other side.
func NewConn(carrier Carrier, side Side, shared *pluginapi.Shared) *Conn {
	return &Conn{carrier: carrier, side: side, shared: shared}
}

// SetHandler says who carries out the other side's operations.
func (c *Conn) SetHandler(handler pluginapi.Handler) { c.handler = handler }

// Unsettled reports whether a held operation may change the shared state.
func (c *Conn) Unsettled() bool { return c.unsettled }

// Post holds op for the next message.
func (c *Conn) Post(op pluginapi.Op) error {
	c.hold(&op)
	if c.side == PluginSide && op.Code != pluginapi.OpPreviewed && (len(c.out.data) > heldBytesLimit || len(c.out.Ops) > heldOpsLimit) {
		_, err := c.Call(pluginapi.Op{Code: pluginapi.OpFlush})
		return err
	}
	return nil
}

func (c *Conn) hold(op *pluginapi.Op) {
	switch op.Code {
	case pluginapi.OpReceive, pluginapi.OpResumeAfter, pluginapi.OpSetTimer:
		c.unsettled = true
	case pluginapi.OpWrite:
		if n := len(c.out.Ops); n > 0 && c.out.Ops[n-1].Code == op.Code && c.out.Ops[n-1].Object == op.Object {
			last := &c.out.Ops[n-1]
			c.out.keep(op.Data)
			last.Data = c.out.data[len(c.out.data)-len(last.Data)-len(op.Data):]
			return
		}
	}
	if len(op.Data) > 0 {
		op.Data = c.out.keep(op.Data)
	}
	c.out.Ops = append(c.out.Ops, *op)
}

// Call sends what is held and op, and serves the other side until it returns.
func (c *Conn) Call(op pluginapi.Op) (pluginapi.Value, error) {
	c.hold(&op)
	return c.Exchange()
}

// Deliver is Call or Post for a packet.
func (c *Conn) Deliver(to, upstream pluginapi.ObjectID, p *pluginapi.Packet, wait bool) (err error) {
	op := pluginapi.Op{Code: pluginapi.OpReceive, Object: to, Peer: upstream, Value: pluginapi.Value{Packet: p}}
	if !wait {
		return c.Post(op)
	}
	_, err = c.Call(op)
	return err
}

// Exchange is Call with only what is held, which may be nothing.
func (c *Conn) Exchange() (pluginapi.Value, error) {
	c.Crossings++
	if err := c.send(false); err != nil {
		return pluginapi.Value{}, err
	}
	return c.Serve()
}

// Serve answers calls until a return arrives or the connection breaks.
func (c *Conn) Serve() (pluginapi.Value, error) {
	if c.depth == len(c.inboxes) {
		c.inboxes = append(c.inboxes, &Message{})
	}
	in := c.inboxes[c.depth]
	c.depth++
	defer func() { c.depth-- }()
	for {
		if err := c.receive(in); err != nil {
			return pluginapi.Value{}, err
		}
		result, err := c.carryOut(in)
		if in.Return {
			if err == nil && in.Err != nil {
				err = c.errorFrom(in.Err)
			}
			c.restoreWake()
			return in.Result, err
		}
		c.Crossings++
		c.out.Result, c.out.Err = result, c.errorFor(err)
		if err := c.send(true); err != nil {
			return pluginapi.Value{}, err
		}
	}
}

// restoreWake sets State.Wake last, since effects may have reached other plugins.
func (c *Conn) restoreWake() {
	if c.side == HostSide {
		c.shared.Wake = c.wake
	}
}

func (c *Conn) carryOut(in *Message) (result pluginapi.Value, err error) {
	for i := range in.Ops {
		if result, err = c.handler.Handle(in.Ops[i]); err != nil {
			break
		}
	}
	return result, err
}

func (c *Conn) errorFor(err error) *pluginapi.Error {
	if err == nil {
		return nil
	}
	var plain *pluginapi.Error
	if c.side == PluginSide && errors.As(err, &plain) {
		return plain
	}
	c.relayed = err
	return &pluginapi.Error{Kind: pluginapi.Relayed, Message: err.Error()}
}

func (c *Conn) errorFrom(received *pluginapi.Error) error {
	if received.Kind == pluginapi.Relayed && c.relayed != nil {
		return c.relayed
	}
	return received
}

func (c *Conn) send(isReturn bool) error {
	if c.broken != nil {
		return c.broken
	}
	out, state := &c.out, &c.shared.State
	out.Return, out.Now, out.NextRank, out.NextUID, out.Random = isReturn, state.Now, state.NextRank, state.NextUID, state.Random
	switch {
	case c.side == HostSide:
		out.Limit = state.Horizon
	case isReturn:
		out.Limit = state.Wake
	default:
		out.Limit = agenda.Never() // only a return says when to wake
	}
	err := c.carrier.Send(out)
	for i := range out.Ops {
		if p := out.Ops[i].Packet; p != nil {
			c.shared.Packets.Free(p)
		}
	}
	if p := out.Result.Packet; p != nil {
		c.shared.Packets.Free(p)
	}
	out.reset()
	c.unsettled = false
	return c.breakOn(err)
}

func (c *Conn) read(in *Message) error {
	if c.broken != nil {
		return c.broken
	}
	in.reset()
	return c.breakOn(c.carrier.Receive(in, &c.shared.Packets))
}

func (c *Conn) receive(in *Message) error {
	if err := c.read(in); err != nil {
		return err
	}
	state := &c.shared.State
	if c.side == PluginSide {
		state.Horizon = in.Limit
	} else if plausible(in, state) {
		c.wake = in.Limit
	} else {
		return c.breakOn(errors.New("it sent a clock or a counter that makes no sense"))
	}
	state.Now, state.NextRank, state.NextUID, state.Random = in.Now, in.NextRank, in.NextUID, in.Random
	return nil
}

// plausible reports whether a plugin moved the state only as it may: forwards, and not past the horizon.
func plausible(in *Message, state *pluginapi.State) bool {
	clockKept := in.Now == state.Now || state.Now.Before(in.Now) && in.Now.Before(state.Horizon)
	return clockKept && in.NextRank >= state.NextRank && in.NextUID >= state.NextUID && in.Limit.Time >= in.Now.Time
}

func (c *Conn) breakOn(err error) error {
	if err == nil {
		return nil
	}
	c.broken = &Broken{err}
	return c.broken
}
