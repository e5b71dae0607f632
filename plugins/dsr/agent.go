package dsr

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Agent routes for one node. Every packet of the node passes through it, so
// unlike other routers it has the node's port classifier for its Target.
type Agent struct {
	wireless.Router

	address   int32
	subnets   wireless.Subnets
	linkLayer sdk.Ref
	timing    *timing

	cache     cache
	buffer    sendBuffer
	requests  requestTable
	flows     flowTable
	lastError heldError
	tap       tapMemory
	line      []byte
}

// timing holds the settings that ns-2 keeps for all agents together. Times are in seconds.
type timing struct {
	requestPeriod, longestRequestPeriod, bufferTimeout float64
	ready                                              bool
}

// AgentClass is Agent/DSRAgent.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/DSRAgent", Help: "finds routes on demand, and writes them into packets",
		New: func() sdk.Instance { return &Agent{} }, Extends: wireless.RouterClass(),
		Defaults: map[string]string{"sport_": "255", "dport_": "255"},
		Commands: []sdk.Command{
			{Name: "addr", Args: "address", Help: "set its node's address", Run: (*Agent).setAddress},
			{Name: "mac-addr", Args: "address", Help: "accepted; routes hold node addresses only", Run: func(*Agent, int) {}},
			{Name: "add-ll", Args: "ll queue", Help: "name the link layer and the interface queue", Run: func(a *Agent, ll, queue sdk.Ref) {
				a.linkLayer, a.InterfaceQueue = ll, queue
			}},
			{Name: "log-target", Args: "trace", Help: "the same as tracetarget", Run: func(a *Agent, to sdk.Ref) { a.Self().Call("tracetarget", to) }},
			{Name: "startdsr", Help: "begin to check the send buffer", Run: (*Agent).start},
			{Name: "rt_rq_period", Args: "seconds", Help: "set every agent's first wait between discoveries; 0.5 at first",
				Run: func(a *Agent, seconds float64) { a.timing.requestPeriod = seconds }},
			{Name: "rt_rq_max_period", Args: "seconds", Help: "set every agent's longest wait between discoveries; 10 at first",
				Run: func(a *Agent, seconds float64) { a.timing.longestRequestPeriod = seconds }},
			{Name: "send_timeout", Args: "seconds", Help: "set how long every agent holds a packet that has no route; 30 at first",
				Run: func(a *Agent, seconds float64) { a.timing.bufferTimeout = seconds }},
		},
	}
}

// Init sets the packet type.
func (a *Agent) Init([]sdk.Word) error {
	a.Type, a.cache = Type, newCache(a.address)
	if a.timing = sdk.Singleton[timing](a); !a.timing.ready {
		*a.timing = timing{requestPeriod: 0.5, longestRequestPeriod: 10, bufferTimeout: 30, ready: true}
	}
	a.DeclareControl(Type)
	return nil
}

func (a *Agent) setAddress(text sdk.Word) {
	a.address, a.subnets = int32(a.ParseAddress(text)), a.Subnets()
	a.cache.self = a.address
}

func (a *Agent) start() {
	a.traceConfiguration()
	a.watchBuffer()
}

// Reset drops the packets that still wait, at the end of a run.
func (a *Agent) Reset() {
	for i := range a.buffer.slots {
		if p := a.buffer.take(i); p != nil {
			a.DropFor(p, linklayer.DropAtEnd)
		}
	}
}

func (a *Agent) isSelf(address sdk.Address) bool { return address.Node == int(a.address) }

// Receive takes a packet from the node's agents or from the link layer (RFC 4728 section 8.1.4).
func (a *Agent) Receive(p *sdk.Packet) {
	switch o := Header.Find(p); {
	case o == nil && p.NextHop == sdk.Broadcast:
		a.passBroadcast(p)
	case o == nil:
		Header.Of(p)
		p.Size += wireless.IPHeaderBytes
		a.originate(p)
	case a.isSelf(p.Dst):
		a.accept(p, o)
	case o.IsRequest:
		a.handleError(p, o)
		a.relayRequest(p, o)
	default:
		a.handleError(p, o)
		a.forward(p, o)
	}
}

// passBroadcast carries a packet one hop, with no route.
func (a *Agent) passBroadcast(p *sdk.Packet) {
	if a.isSelf(p.Src) {
		p.Direction = sdk.Down
		a.SendAfter(0, a.linkLayer, p)
	} else {
		a.Target.Send(p)
	}
}

// accept acts on the options of a packet for this node, and delivers what is left.
func (a *Agent) accept(p *sdk.Packet, o *Options) {
	if o.IsReply {
		a.acceptReply(o)
	}
	if o.IsRequest {
		a.answerRequest(p, o)
	}
	a.handleError(p, o)
	a.handleFlowErrors(p, o)
	if p.Type == Type {
		a.Free(p)
		return
	}
	p.Size -= o.size() + wireless.IPHeaderBytes
	Header.Remove(p)
	a.Target.Send(p)
}

// controlTTL is that of replies and errors.
const controlTTL = 255

// addressControl makes p one from this agent to that of another node.
func (a *Agent) addressControl(p *sdk.Packet, to int32) {
	p.Src, p.Dst = sdk.Address{Node: int(a.address), Port: wireless.RoutingPort}, sdk.Address{Node: int(to), Port: wireless.RoutingPort}
	p.TTL = controlTTL
}
