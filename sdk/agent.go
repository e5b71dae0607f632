package sdk

import "nsgo/pluginapi"

// Transport is an agent that carries an application's data (manual section 40.2).
type Transport interface {
	// SendMessage sends m. A Bytes of -1 means data without end.
	SendMessage(m Message)
}

// Message is data that an application hands to its agent, or gets from it.
type Message struct {
	Bytes int
	Flags string
	Data  []byte // real content, if any; valid only during the call
}

// Listener is an agent that can wait for a connection.
type Listener interface {
	Listen()
}

// Closer is an agent that can end its connection.
type Closer interface {
	Close()
}

// Sizer is an agent that tells its application how much data fills one packet.
type Sizer interface {
	PayloadSize() int
}

// The signals between an application and its agent.
const (
	signalSend          = "send"
	signalListen        = "listen"
	signalClose         = "close"
	signalPacketType    = "packet-type"
	signalSetPacketType = "set-packet-type"
	signalPayloadSize   = "payload-size"
	signalIdle          = "idle"
)

// Agent is the base of an endpoint, where packets are made and consumed (manual chapter 10).
type Agent struct {
	Connector
	Node     int `ns:"agent_addr_=-1" help:"address of its node"`
	Port     int `ns:"agent_port_=-1" help:"its port on that node"`
	DstNode  int `ns:"dst_addr_=-1" help:"address of its peer's node"`
	DstPort  int `ns:"dst_port_=-1" help:"its peer's port"`
	Flow     int `ns:"fid_=0,also=class_" help:"flow ID of its packets"`
	Priority int `ns:"prio_=0" help:"priority of its packets"`
	Options  int `ns:"flags_=0" help:"for the script's own use"`
	TTL      int `ns:"ttl_=32" help:"hops that its packets may take"`

	// Type is the type of its packets. Set it in Init; an application may change it.
	Type PacketType
	// Application is the one attached, if any.
	Application Ref
	// Trace is the channel given to `attach`.
	Trace Channel

	nam agentTrace
}

func (a *Agent) baseCommands() []Command {
	return append([]Command{
		{Name: "send", Args: "bytes", Help: "send data", Run: func(a *Agent, bytes int) { a.sendMessage(Message{Bytes: bytes}) }},
		{Name: "sendmsg", Args: "bytes flags", Help: "send data with flags", Run: func(a *Agent, bytes int, flags string) {
			a.sendMessage(Message{Bytes: bytes, Flags: flags})
		}},
		{Name: "listen", Help: "wait for a connection", Run: (*Agent).listen},
		{Name: "close", Help: "end the connection", Run: (*Agent).close},
		{Name: "set_pkttype", Args: "number", Help: "change the type of its packets", Run: func(a *Agent, t PacketType) { a.Type = t }},
		{Name: "attach", Args: "channel", Help: "write traced variables to channel", Run: func(a *Agent, to Channel) { a.Trace = to }},
	}, append(agentTraceCommands(), a.Connector.baseCommands()...)...)
}

// NewPacket returns a packet of size bytes from this agent to its peer.
func (a *Agent) NewPacket(size int) *Packet {
	p := a.BlankPacket()
	p.UID, p.Type, p.Size, p.Timestamp = a.NewUID(), a.Type, size, a.Now()
	p.Src, p.Dst = Address{Node: a.Node, Port: a.Port}, Address{Node: a.DstNode, Port: a.DstPort}
	p.Direction = NoDirection
	p.Flow, p.Priority, p.TTL, p.Interface = a.Flow, a.Priority, a.TTL, pluginapi.UnknownInterface
	return p
}

// Send gives p to the agent's node.
func (a *Agent) Send(p *Packet) {
	if a.Target.IsZero() {
		a.Failf("it has a packet to send but is on no node; add `$ns attach-agent $node $agent`")
	}
	// Broadcast and group addresses are negative, and may include this node.
	if p.Dst.Node == a.Node || p.Dst.Node < 0 {
		a.Target.SendAndWait(p)
	} else {
		a.Target.Send(p)
	}
}

// Receive tells the application of p's bytes, and frees p.
func (a *Agent) Receive(p *Packet) {
	a.Deliver(Message{Bytes: p.Size})
	a.Free(p)
}

// Deliver hands data that has arrived to the application, if there is one.
func (a *Agent) Deliver(m Message) {
	if !a.Application.IsZero() {
		a.Tell(a.Application, m.signal(pluginapi.SignalReceived))
	}
}

// Idle tells the application, if there is one, that all its data has been sent.
func (a *Agent) Idle() {
	if !a.Application.IsZero() {
		a.Tell(a.Application, Signal{Name: signalIdle})
	}
}

// Signal takes the requests of an application.
func (a *Agent) Signal(from Ref, signal Signal) (answer Value) {
	switch signal.Name {
	case signalSend:
		a.sendMessage(messageOf(signal))
	case pluginapi.SignalAttachApplication:
		a.Application = from
	case signalListen:
		a.listen()
	case signalClose:
		a.close()
	case signalPacketType:
		answer.Int = int64(a.Type)
	case signalPayloadSize:
		if sizer, ok := a.self.instance.(Sizer); ok {
			answer.Int = int64(sizer.PayloadSize())
		}
	case signalLinkFailed:
		a.linkFailed(signal.Packet, FailureReason(signal.Int))
	case signalSetPacketType:
		a.Type = PacketType(signal.Int)
	}
	return answer
}

func (m Message) signal(name string) Signal {
	return Signal{Name: name, Value: Value{Int: int64(m.Bytes), Text: m.Flags}, Data: m.Data}
}

func messageOf(signal Signal) Message {
	return Message{Bytes: int(signal.Int), Flags: signal.Text, Data: signal.Data}
}

func (a *Agent) sendMessage(m Message) {
	if transport, ok := a.self.instance.(Transport); ok {
		transport.SendMessage(m)
	} else {
		a.Warnf("it was given data to send, but this kind of agent sends none")
	}
}

func (a *Agent) listen() {
	if listener, ok := a.self.instance.(Listener); ok {
		listener.Listen()
	}
}

func (a *Agent) close() {
	if closer, ok := a.self.instance.(Closer); ok {
		closer.Close()
	}
}
