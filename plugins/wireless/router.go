package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// RoutingPort is the port of a node's routing agent.
const RoutingPort = 255

// The reasons for which a router drops a packet, as traces print them.
const (
	DropNoRoute       = "NRTE"
	DropLoop          = "LOOP"
	DropTTL           = "TTL"
	DropBufferFull    = "IFQ"
	DropTimeout       = "TOUT"
	DropLinkFailed    = "CBK"
	DropSalvage       = "SAL"
	DropOutsideSubnet = "OUT"
)

// TraceFormat is one of the three formats of wireless traces (manual section 16.1.6).
type TraceFormat int

// The formats.
const (
	OldTrace TraceFormat = iota
	NewTrace
	TaggedTrace
)

// PacketDescriber is a router that adds fields to the trace lines of the types that it declares.
type PacketDescriber interface {
	// AppendTrace adds to line, which ends with the IP fields and a space. It neither changes nor keeps p.
	AppendTrace(line []byte, p *sdk.Packet, format TraceFormat) []byte
}

// The signals that a router takes or gives.
const (
	signalDescribe       = "describe-packet"
	signalBaseStation    = "base-station"
	signalSetBaseStation = "set-base-station"
	signalShortestPath   = "shortest-path"
	signalEnergy         = "energy"
)

// Router is the base of a mobile node's routing agent. It gets every packet
// that is not for an agent of its own node, and those for RoutingPort. Its
// Target is the link layer. Name RouterClass in the class's Extends.
type Router struct {
	sdk.Agent
	// MobileNode is the node that it routes for.
	MobileNode sdk.Ref
	// Ports is the node's port classifier.
	Ports sdk.Ref
	// InterfaceQueue is for TakeForHop, QueueLength and QueueIsFull.
	InterfaceQueue sdk.Ref
	// TraceTarget, if any, writes the lines of Tracef.
	TraceTarget sdk.Ref

	traceFile sdk.Channel
	god       sdk.Ref
}

// RouterClass holds the commands with which node-config wires a routing agent.
func RouterClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/Router", New: func() sdk.Instance { return &Router{} },
		Commands: []sdk.Command{
			{Name: "node", Args: "node", Help: "name its node", Run: func(r *Router, node sdk.Ref) { r.MobileNode = node }},
			{Name: "port-dmux", Args: "classifier", Help: "name the node's port classifier", Run: func(r *Router, ports sdk.Ref) { r.Ports = ports }},
			{Name: "if-queue", Args: "queue", Help: "name the interface queue", Run: func(r *Router, queue sdk.Ref) { r.InterfaceQueue = queue }},
			{Name: "tracetarget", Args: "trace", Help: "write its remarks to trace", Run: func(r *Router, to sdk.Ref) {
				r.TraceTarget, r.traceFile = to, fileOf(&r.Object, to)
			}},
			{Name: "install-tap", Args: "mac", Help: "overhear the MAC's data frames", Run: func(r *Router, mac sdk.Ref) { linklayer.Tap(&r.Object, mac) }},
			{Name: "start", Help: "begin to route; by default there is nothing to do", Run: func(*Router) {}},
			{Name: "reset-state", Help: "notice that the node is off; by default there is nothing to do", Run: func(*Router) {}},
		},
	}
}

// declaredTypes are those that routers of this process have declared.
type declaredTypes map[sdk.PacketType]bool

// DeclareControl puts packets of a type ahead of data in interface queues, and
// has the router describe them in traces if it is a PacketDescriber. Call it in Init.
func (r *Router) DeclareControl(t sdk.PacketType) {
	declared := sdk.Singleton[declaredTypes](r)
	if *declared == nil {
		*declared = declaredTypes{}
	}
	if !(*declared)[t] {
		(*declared)[t] = true
		r.Run("declare-control-packets", t, r.Self())
	}
}

// Forward sends p to a neighbour, or to sdk.Broadcast, at once.
func (r *Router) Forward(p *sdk.Packet, neighbour int) {
	SetNextHop(p, neighbour)
	r.Target.Send(p)
}

// SetNextHop readies p to go down to a neighbour, or to sdk.Broadcast.
func SetNextHop(p *sdk.Packet, neighbour int) {
	p.NextHop, p.Direction = neighbour, sdk.Down
	sdk.HopHeader.Of(p).AddressType = sdk.NodeAddress
}

// Tracef writes a line to the trace file, if there is one.
func (r *Router) Tracef(format string, args ...any) {
	r.traceFile.Printf(format+"\n", args...)
}

// fileOf finds the file of a trace object, so that a line need not cross to it.
func fileOf(asker *sdk.Object, trace sdk.Ref) sdk.Channel {
	if trace.IsZero() || trace.Call("info", "vars", "fp_") == "" {
		return sdk.Channel{}
	}
	return asker.Channel(string(trace.Get("fp_")))
}

// BaseStation is the address of the node's base station, or -1.
func (r *Router) BaseStation() int {
	return int(r.Tell(r.MobileNode, sdk.Signal{Name: signalBaseStation}).Int)
}

// SetBaseStation changes the base station of a mobile node.
func SetBaseStation(asker *sdk.Object, node sdk.Ref, address int) {
	asker.Tell(node, sdk.Signal{Name: signalSetBaseStation, Value: sdk.Value{Int: int64(address)}})
}

// Energy is the joules that the node has left, or -1 if it has no energy model.
func (r *Router) Energy() float64 { return r.Tell(r.MobileNode, sdk.Signal{Name: signalEnergy}).Real }

// ShortestPath is the hops between two nodes as the script has told God, or 0.
func (r *Router) ShortestPath(from, to int) int {
	if r.god.IsZero() {
		r.god = r.Resolve(r.Run("God", "instance"))
	}
	return int(r.Tell(r.god, sdk.Signal{Name: signalShortestPath, Value: sdk.Value{Int: int64(from), Real: float64(to)}}).Int)
}

// Signal serves a MAC or a trace in another process.
func (r *Router) Signal(from sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	switch self := r.Self().Local(); signal.Name {
	case linklayer.SignalOverhear:
		if listener, ok := self.(linklayer.Listener); ok {
			listener.Overhear(signal.Packet)
		}
	case signalDescribe:
		if describer, ok := self.(PacketDescriber); ok {
			answer.Text = string(describer.AppendTrace(nil, signal.Packet, TraceFormat(signal.Int)))
		}
	default:
		return r.Agent.Signal(from, signal)
	}
	r.Free(signal.Packet)
	return answer
}
