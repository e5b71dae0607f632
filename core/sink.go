package core

import "nsgo/pluginapi"

// Sink is the agent that sends nothing and frees what it receives (manual chapter 10).
type Sink struct {
	Connector
	Node     int `ns:"agent_addr_=-1" help:"address of its node"`
	Port     int `ns:"agent_port_=-1" help:"its port on that node"`
	DstNode  int `ns:"dst_addr_=-1" help:"address of its peer's node"`
	DstPort  int `ns:"dst_port_=-1" help:"its peer's port"`
	Flow     int `ns:"fid_=0,also=class_" help:"flow ID of its packets"`
	Priority int `ns:"prio_=0" help:"priority of its packets"`
	Options  int `ns:"flags_=0" help:"for the script's own use"`
	TTL      int `ns:"ttl_=32" help:"hops that its packets may take"`

	application Signalled
}

// Receive tells the application, if there is one, of p's bytes, and frees p.
func (s *Sink) Receive(p *Packet, _ Upstream) {
	if s.application != nil {
		s.application.Signal(s, pluginapi.Signal{Name: pluginapi.SignalReceived, Value: pluginapi.Value{Int: int64(p.Size)}})
	}
	s.Sim.Packets.Free(p)
}

// Signal takes an application's request to be attached, and ignores others.
func (s *Sink) Signal(from any, signal pluginapi.Signal) pluginapi.Value {
	if signal.Name == pluginapi.SignalAttachApplication {
		s.application, _ = from.(Signalled)
	}
	return pluginapi.Value{}
}
