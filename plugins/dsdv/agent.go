package dsdv

import (
	"nsgo/plugins/message"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Agent routes for one node.
type Agent struct {
	wireless.Router
	Period          float64 `ns:"perup_=15,time,min=0.001" help:"longest time between full updates"`
	MissedUpdates   int     `ns:"min_update_periods_=3,min=0" help:"periods of silence after which a neighbour is lost"`
	FirstSettling   float64 `ns:"wst0_=6,time,min=0" help:"settling time of a new route"`
	SettlingWeight  float64 `ns:"alpha_=0.875,min=0,max=1" help:"weight of the past in the mean settling time"`
	UseLinkFeedback int     `ns:"use_mac_=0" help:"1 loses a neighbour as soon as the MAC fails to reach it"`
	Jitter          int     `ns:"be_random_=1" help:"0 sends updates with no random delay"`
	Verbose         int     `ns:"verbose_=0" help:"1 writes what it does to the trace"`
	TraceSettling   int     `ns:"trace_wst_=0" help:"1 writes settling times to the trace"`

	address    int
	subnets    wireless.Subnets
	routes     table
	periodic   *sdk.Timer
	lastUpdate float64
}

// AgentClass is Agent/DSDV.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/DSDV", Help: "keeps a route to every node, by periodic and triggered updates",
		New: func() sdk.Instance { return &Agent{} }, Extends: wireless.RouterClass(),
		Defaults: map[string]string{"sport_": "0", "dport_": "0"},
		Commands: []sdk.Command{
			{Name: "addr", Args: "address", Help: "set its node's address", Run: func(a *Agent, address sdk.Word) { a.address = a.ParseAddress(address) }},
			{Name: "start-dsdv", Help: "begin to send updates", Run: (*Agent).start},
			{Name: "dumprtab", Help: "print one placeholder for each route, as ns-2 does", Run: (*Agent).dumpTable},
			{Name: "routes", Help: "destination, next hop, hops and sequence number of each route", Run: (*Agent).listRoutes},
		},
	}
}

// Init sets the packet type.
func (a *Agent) Init([]sdk.Word) error {
	a.Type, a.lastUpdate = message.Type, -updateSpacing
	a.DeclareControl(a.Type)
	return nil
}

func (a *Agent) start() {
	a.subnets = a.Subnets()
	own, _ := a.routes.to(a.address)
	own.entry = entry{nextHop: a.address, newSequence: true, newMetric: true}
	if a.periodic == nil {
		a.periodic = a.NewTimer(a.sendPeriodicUpdate)
	}
	a.periodic.Reset(a.jitter(startJitter))
}

func (a *Agent) jitter(most float64) float64 {
	if a.Jitter == 0 {
		return 0
	}
	return a.Random().Uniform(0, most)
}

// Receive takes updates, and the packets that this node sends or relays.
func (a *Agent) Receive(p *sdk.Packet) {
	const firstTTL = 32
	own := p.Src.Node == a.address
	switch {
	case own && p.Forwards == 0:
		p.Size, p.TTL = p.Size+wireless.IPHeaderBytes, firstTTL
	case own:
		a.DropFor(p, wireless.DropLoop)
		return
	default:
		if p.TTL--; p.TTL == 0 {
			a.DropFor(p, wireless.DropTTL)
			return
		}
	}
	switch toRouter := p.Dst.Port == wireless.RoutingPort; {
	case toRouter && !own:
		a.receiveUpdate(p)
	case toRouter || p.Dst.Node != sdk.Broadcast:
		a.forward(p)
	case own:
		a.SendAfter(a.jitter(broadcastJitter), a.Target, p)
	default:
		a.Ports.Send(p)
	}
}
