package dsr

import (
	"slices"

	"nsgo/sdk"
)

// flow is a route that its nodes remember, so that packets need not carry it (RFC 4728 section 5.1).
type flow struct {
	id       uint16
	route    Path
	position int32 // of this node
	ttl      int   // with which its packets come here
	expiry   float64

	// At the source:
	establishments int
	establishedAt  float64
	mayOmitID      bool
}

func (f *flow) nextHop() int32 { return f.route.Slots[f.position+1] }

// conversation holds the flows from one node to another.
type conversation struct {
	flows []*flow
	// usual is the default flow, that of a packet with no flow ID (section 3.5.3).
	usual *flow
}

type endpoints struct{ source, destination int32 }

func endpointsOf(p *sdk.Packet) endpoints { return endpoints{int32(p.Src.Node), int32(p.Dst.Node)} }

type flowTable struct {
	conversations map[endpoints]*conversation
	own           []*flow // those that start here and have not ended
	started       uint16
}

func (t *flowTable) between(ends endpoints) *conversation {
	c := t.conversations[ends]
	if c == nil {
		if t.conversations == nil {
			t.conversations = map[endpoints]*conversation{}
		}
		c = &conversation{}
		t.conversations[ends] = c
	}
	return c
}

// start numbers a flow of this node's. IDs are odd, which lets each become the default.
func (t *flowTable) start(f *flow) {
	f.id = 2*t.started + 1
	t.started++
	t.own = append(t.own, f)
}

func (t *flowTable) endThoseUsing(l link, now float64) {
	t.own = slices.DeleteFunc(t.own, func(f *flow) bool {
		if f.route.find(l) >= 0 {
			f.expiry = now - 1
		}
		return f.expiry < now
	})
}

func (c *conversation) add(f *flow) {
	c.flows = append(c.flows, f)
	if c.usual == nil || int16(f.id-c.usual.id) > 0 {
		c.usual = f
	}
}

func (c *conversation) latest(matches func(*flow) bool) *flow {
	for _, f := range slices.Backward(c.flows) {
		if matches(f) {
			return f
		}
	}
	return nil
}

func (c *conversation) withID(id uint16) *flow {
	return c.latest(func(f *flow) bool { return f.id == id })
}

// of returns the flow that a packet belongs to, or nil.
func (c *conversation) of(o *Options) *flow {
	if o.HasFlowID {
		return c.withID(o.FlowID)
	}
	return c.usual
}
