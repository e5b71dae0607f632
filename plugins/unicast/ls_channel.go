package unicast

import (
	"maps"
	"slices"

	"nsgo/sdk"
)

// channel sends to one neighbour, and repeats what is not acknowledged.
type channel struct {
	agent   *linkState
	out     *Interface
	timer   *sdk.Timer
	timeout float64

	// Those not yet acknowledged:
	database *message
	adverts  map[int]*message // the latest of each origin
}

func newChannel(agent *linkState, out *Interface) *channel {
	const packetBits, patience = 8000, 3
	wire, queue := agent.Resolve(out.Link.Call("link")), agent.Resolve(out.Link.Call("queue"))
	slowestTrip := queue.Get("limit_").Float()*packetBits/wire.Get("bandwidth_").Float() + wire.Get("delay_").Float()
	c := &channel{agent: agent, out: out, timeout: patience * slowestTrip, adverts: map[int]*message{}}
	c.timer = agent.NewTimer(c.repeat)
	return c
}

func (c *channel) transmit(id int32, size int) {
	if c.out.HasPeer {
		p := c.agent.PacketFor(c.out, size)
		linkStateHeader.Of(p).Message = id
		c.agent.Send(p)
	}
}

func (c *channel) expectAck(m *message) {
	if m.kind == wholeDatabase {
		c.database = m
	} else {
		c.adverts[m.origin] = m
	}
	c.timer.Reset(c.timeout)
}

func (c *channel) deliver(m *message) {
	c.expectAck(m)
	if m.kind == wholeDatabase {
		c.transmit(m.id, databaseBytes)
	} else {
		c.transmit(m.id, advertBytes)
	}
}

func (c *channel) repeat() {
	if c.database != nil {
		c.transmit(c.database.id, databaseBytes)
	}
	for _, origin := range slices.Sorted(maps.Keys(c.adverts)) {
		c.transmit(c.adverts[origin].id, advertBytes)
	}
	c.timer.Reset(c.timeout)
}

func (c *channel) acknowledge(kind messageKind, origin int, id int32) {
	ack := c.agent.messages.create(kind, origin)
	ack.sequence = id
	c.transmit(ack.id, ackBytes)
}

func (c *channel) takeAck(ack *message) {
	if waiting := c.adverts[ack.origin]; ack.kind == advertAck && waiting != nil && waiting.sequence == ack.sequence {
		delete(c.adverts, ack.origin)
	}
	if ack.kind == databaseAck && c.database != nil && c.database.sequence == ack.sequence {
		c.database = nil
	}
	if c.database == nil && len(c.adverts) == 0 {
		c.timer.Stop()
	}
}

func (c *channel) giveUp() {
	c.database = nil
	clear(c.adverts)
	c.timer.Stop()
}
