package sdk

import "nsgo/pluginapi"

// Starter is an application that acts on `start` and `stop`.
type Starter interface {
	Start()
	Stop()
}

// Consumer is an application that takes the data that its agent receives.
type Consumer interface {
	Received(m Message)
}

// Refiller is an application that wants to know when its agent has sent all its data.
type Refiller interface {
	AgentIdle()
}

// Application is the base of what sits above an agent (manual chapter 40).
type Application struct {
	Object
	// Agent is the one it is attached to, if any.
	Agent Ref

	// A script's subclass may have the instprocs recv and resume.
	scriptReceives, scriptResumes bool
}

func (a *Application) baseCommands() []Command {
	return append([]Command{
		{Name: "attach-agent", Args: "agent", Help: "send and receive through agent", Run: (*Application).Attach},
		{Name: "agent", Help: "the agent it is attached to", Run: func(a *Application) Ref { return a.Agent }},
		{Name: "send", Args: "bytes", Help: "send data", Run: func(a *Application, bytes int) { a.Send(Message{Bytes: bytes}) }},
		{Name: "start", Help: "begin", Run: (*Application).start},
		{Name: "stop", Help: "pause", Run: (*Application).stop},
	}, a.Object.baseCommands()...)
}

// Attach makes agent carry the application's data.
func (a *Application) Attach(agent Ref) {
	a.Agent = agent
	a.tellAgent(Signal{Name: pluginapi.SignalAttachApplication})
}

// AttachedAgent is Agent for an application that cannot go on without one.
func (a *Application) AttachedAgent() Ref {
	if a.Agent.IsZero() {
		a.Failf("it has no agent; add `$application attach-agent $agent`")
	}
	return a.Agent
}

func (a *Application) tellAgent(signal Signal) Value { return a.Tell(a.AttachedAgent(), signal) }

// PayloadSize is how much data fills one of the agent's packets. An agent that
// is no Sizer is asked for its packetSize_, which is slower.
func (a *Application) PayloadSize() int {
	if size := a.tellAgent(Signal{Name: signalPayloadSize}).Int; size != 0 {
		return int(size)
	}
	return a.Agent.Get("packetSize_").Int()
}

// Send hands data to the agent.
func (a *Application) Send(m Message) { a.tellAgent(m.signal(signalSend)) }

// Listen makes the agent wait for a connection.
func (a *Application) Listen() { a.tellAgent(Signal{Name: signalListen}) }

// Close makes the agent end its connection.
func (a *Application) Close() { a.tellAgent(Signal{Name: signalClose}) }

// PacketType is the type of the agent's packets.
func (a *Application) PacketType() PacketType {
	return PacketType(a.tellAgent(Signal{Name: signalPacketType}).Int)
}

// SetPacketType changes the type of the agent's packets.
func (a *Application) SetPacketType(t PacketType) {
	a.tellAgent(Signal{Name: signalSetPacketType, Value: Value{Int: int64(t)}})
}

func (a *Application) start() {
	// As in ns-2, only the object's own class counts, and only from start on.
	a.scriptReceives, a.scriptResumes = false, false
	for _, method := range a.Run(string(a.Self().Call("info", "class")), "info", "instprocs").Fields() {
		a.scriptReceives = a.scriptReceives || method == "recv"
		a.scriptResumes = a.scriptResumes || method == "resume"
	}
	if starter, ok := a.self.instance.(Starter); ok {
		starter.Start()
	}
}

func (a *Application) stop() {
	if starter, ok := a.self.instance.(Starter); ok {
		starter.Stop()
	}
}

// Signal takes the agent's news.
func (a *Application) Signal(_ Ref, signal Signal) Value {
	switch signal.Name {
	case pluginapi.SignalReceived:
		if consumer, ok := a.self.instance.(Consumer); ok {
			consumer.Received(messageOf(signal))
		} else if a.scriptReceives {
			a.Self().Call("recv", signal.Int)
		}
	case signalIdle:
		if refiller, ok := a.self.instance.(Refiller); ok {
			refiller.AgentIdle()
		} else if a.scriptResumes {
			a.Self().Call("resume")
		}
	}
	return Value{}
}
