package aodv

import (
	"errors"

	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Handler is what an agent does with each kind of packet; each method owns p.
// A struct that embeds Agent may replace any of them, and call the Agent's own.
type Handler interface {
	HandleRequest(p *sdk.Packet, request *Message)
	HandleReply(p *sdk.Packet, reply *Message)
	HandleError(p *sdk.Packet)
	// HandleData gets the packets that this node sends or relays.
	HandleData(p *sdk.Packet)
}

// Agent routes for one node.
type Agent struct {
	wireless.Router
	// Address is that of its node.
	Address int
	// Sequence is the node's own sequence number, which is even (section 6.1).
	Sequence uint32
	Routes   Table

	handler      Handler
	requestsSent uint32
	seen         seenRequests
	waiting      sdk.FIFO      // for a route
	unreachable  []Unreachable // for the route error being made
}

// AgentClass is Agent/AODV.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/AODV", Help: "finds routes on demand, by flooding a request",
		New: func() sdk.Instance { return &Agent{} }, Extends: wireless.RouterClass(),
		Commands: []sdk.Command{
			{Name: "start", Help: "begin to expire routes and repeat requests", Run: (*Agent).Start},
			{Name: "id", Help: "its node's address", Run: func(a *Agent) int { return a.Address }},
			{Name: "index", Args: "address", Help: "set its node's address", Run: func(a *Agent, address int) { a.Address = address }},
			{Name: "log-target", Args: "trace", Help: "the same as tracetarget", Run: func(a *Agent, to sdk.Ref) { a.Self().Call("tracetarget", to) }},
		},
	}
}

// Init takes the address of the agent's node.
func (a *Agent) Init(args []sdk.Word) error {
	if len(args) != 1 {
		return errors.New("it needs its node's address; `$ns node-config -adhocRouting AODV` makes one for each node")
	}
	const firstSequence = 2
	a.Type, a.Address, a.Sequence = Type, a.ParseAddress(args[0]), firstSequence
	a.handler, _ = sdk.LocalAs[Handler](a.Self())
	a.DeclareControl(Type)
	return nil
}

// Start begins the periodic work.
func (a *Agent) Start() {
	a.every(pathDiscoveryTime, func() { a.seen.expire(a.Now()) })
	a.every(sweepInterval, a.sweep)
}

func (a *Agent) every(interval float64, action func()) {
	var repeat func()
	repeat = func() {
		action()
		a.After(interval, repeat)
	}
	repeat()
}

// Receive gives p to the Handler's method for its kind.
func (a *Agent) Receive(p *sdk.Packet) {
	if p.Type != Type {
		a.handler.HandleData(p)
		return
	}
	p.TTL--
	switch m := Header.Of(p); m.Kind {
	case RouteRequest:
		a.handler.HandleRequest(p, m)
	case RouteReply:
		a.handler.HandleReply(p, m)
	case RouteError:
		a.handler.HandleError(p)
	default:
		a.Failf("it got an AODV packet of kind %d, which is no request, reply or error", m.Kind)
	}
}
