package tcp

import "nsgo/sdk"

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "tcp", Version: "1.0.0", Help: "TCP senders and sinks",
		Classes:     workingAhead(append(senderClasses(), sinkClasses()...)),
		Headers:     Headers(),
		PacketTypes: PacketTypes(),
		TraceFields: traceFields(),
	}
}

// workingAhead is applied here, and not in SenderClass, since others build classes of their own from that.
func workingAhead(classes []*sdk.Class) []*sdk.Class {
	for _, class := range classes {
		class.WorksAhead = true
	}
	return classes
}

const connectionScript = `
Agent/TCP instproc init args {
	$self next {*}$args
	[Simulator instance] create-eventtrace Event $self
}
Agent/TCP instproc done {} { }
`

// ConnectionCommands are those of any class that embeds a Connection.
func ConnectionCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "persist", Args: "agent", Help: "take over another TCP's window and round-trip estimates", Run: (*Connection).inherit},
		{Name: "eventtrace", Args: "trace", Help: "record timeouts and retransmissions in trace", Run: func(c *Connection, trace sdk.Ref) {
			c.tracing.events = trace
		}},
	}
}

// SenderClass is Agent/TCP. A class that embeds a Sender extends it.
func SenderClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/TCP", Help: "Tahoe TCP sender",
		New:      func() sdk.Instance { return &Tahoe{} },
		Defaults: map[string]string{"partial_ack_": "false"}, // scripts set it here for Sack1
		Script:   connectionScript + mismatchScript,
		Commands: append([]sdk.Command{
			{Name: "advance", Args: "segments", Help: "send until this many segments have gone in all", Run: (*Sender).AdvanceTo},
			{Name: "advanceby", Args: "segments", Help: "send this many more segments", Run: (*Sender).AdvanceBy},
		}, ConnectionCommands()...),
	}
}

func senderClasses() []*sdk.Class {
	tahoe := SenderClass()
	variant := func(name, help string, create func() sdk.Instance) *sdk.Class {
		return &sdk.Class{Name: tahoe.Name + "/" + name, Help: help, New: create, Extends: tahoe}
	}
	return []*sdk.Class{
		tahoe,
		variant("Reno", "TCP sender with fast recovery", func() sdk.Instance { return &Reno{} }),
		variant("Newreno", "TCP sender that repairs several losses in one fast recovery", func() sdk.Instance { return &NewReno{} }),
		variant("Sack1", "TCP sender that uses selective acknowledgments", func() sdk.Instance { return &Sack{} }),
		variant("Fack", "TCP sender with forward acknowledgment", func() sdk.Instance { return &Fack{forward: nothingYet} }),
		variant("Vegas", "TCP sender that steers by the round-trip time", func() sdk.Instance { return &Vegas{} }),
	}
}

// SinkClass is Agent/TCPSink. A class that embeds a Sink extends it.
func SinkClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/TCPSink", Help: "TCP receiver that acknowledges each segment",
		New: func() sdk.Instance { return &Sink{} },
		Commands: []sdk.Command{{Name: "resize_buffers", Help: "no effect: the buffers grow by themselves", Run: func(s *Sink) {
			s.Warnf("resize_buffers has no effect; the buffers grow by themselves")
		}}},
	}
}

func sinkClasses() []*sdk.Class {
	plain := SinkClass()
	variant := func(name, help string, create func() sdk.Instance) *sdk.Class {
		return &sdk.Class{Name: plain.Name + "/" + name, Help: help, New: create, Extends: plain}
	}
	return []*sdk.Class{
		plain,
		variant("DelAck", "TCP receiver that delays its ACKs", func() sdk.Instance { return &DelayedSink{} }),
		variant("Sack1", "TCP receiver that sends selective acknowledgments", func() sdk.Instance { return &Sink{Selective: true} }),
		variant("Sack1/DelAck", "TCP receiver that delays its ACKs, and sends selective ones", func() sdk.Instance {
			return &DelayedSink{Sink: Sink{Selective: true}}
		}),
	}
}

// mismatchScript notices the peer that suits UDP.
const mismatchScript = `
Agent/TCP instproc on-connect {peer} {
    if {[$peer info class] in {Agent/Null Agent/LossMonitor Agent/UDP}} {
        [Simulator instance] warn-user "[$self info class] is connected to an [$peer info class], which sends no ACKs; use Agent/TCPSink"
    }
}
`
