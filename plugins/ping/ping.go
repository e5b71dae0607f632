// Package ping provides an agent that measures delay with echo requests, in
// the manner of ICMP (RFC 792).
package ping

import (
	"fmt"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// Type is the packet type of requests and replies, with ns-2's number.
const Type sdk.PacketType = 44

const millisecondsPerSecond = 1000

// Echo is the header of a request or reply.
type Echo struct {
	Sent, Answered float64
	Sequence       int32
	IsReply        bool
}

// Header is where a packet holds its Echo.
var Header = sdk.NewHeader[Echo]("Ping")

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "ping", Version: "1.0.0", Help: "round-trip and one-way delay probes",
		Classes:     []*sdk.Class{AgentClass()},
		Headers:     []sdk.HeaderLayout{Header},
		PacketTypes: []sdk.TypeName{{Type: Type, Name: "ping"}},
	}
}

// Agent answers requests, and reports replies to the script's instproc recv.
type Agent struct {
	sdk.Agent
	PacketSize int `ns:"packetSize_=64" help:"bytes in a request or reply"`

	sent   int32
	oneWay bool
}

// AgentClass is Agent/Ping.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/Ping", Help: "measures delay, and calls `recv from milliseconds` at each reply",
		New: func() sdk.Instance { return &Agent{} },
		Commands: []sdk.Command{
			{Name: "send", Help: "send a request to the peer", Run: (*Agent).Request},
			{Name: "oneway", Help: "call `recv from sequence forward back` instead", Run: func(a *Agent) { a.oneWay = true }},
			{Name: "start-WL-brdcast", Help: "send a request to every wireless neighbour", Run: func(a *Agent) { a.broadcast(Echo{}) }},
		},
	}
}

// Init sets the packet type.
func (a *Agent) Init([]sdk.Word) error {
	a.Type = Type
	return nil
}

// Request sends an echo request.
func (a *Agent) Request() {
	a.sent++
	a.Send(a.packet(Echo{Sent: a.Now(), Sequence: a.sent - 1}))
}

func (a *Agent) packet(echo Echo) *sdk.Packet {
	p := a.NewPacket(a.PacketSize)
	*Header.Of(p) = echo
	return p
}

func (a *Agent) broadcast(echo Echo) {
	p := a.packet(echo)
	p.Dst = sdk.Address{Node: sdk.Broadcast, Port: a.Port}
	a.Send(p)
}

// Receive answers a request, or reports a reply. A reply goes to the agent's
// own peer, whoever asked, as in ns-2.
func (a *Agent) Receive(p *sdk.Packet) {
	switch echo := *Header.Of(p); {
	case p.Dst.Node == sdk.Broadcast:
		a.receiveBroadcast(echo, p.Src)
	case echo.IsReply:
		a.report(echo, udp.SenderOf(a, p))
	default:
		echo.IsReply, echo.Answered = true, a.Now()
		a.Send(a.packet(echo))
	}
	a.Free(p)
}

func (a *Agent) receiveBroadcast(echo Echo, from sdk.Address) {
	const format = "Recv BRDCAST Ping %s : at %d.%d from %d.%d\n"
	if echo.IsReply {
		a.Stdout().Printf(format, "REPLY", a.Node, a.Port, from.Node, from.Port)
		return
	}
	a.Stdout().Printf(format, "REQ", a.Node, a.Port, from.Node, from.Port)
	a.broadcast(Echo{IsReply: true})
}

func (a *Agent) report(echo Echo, from int) {
	if a.oneWay {
		a.Self().Call("recv", from, echo.Sequence, milliseconds(echo.Answered-echo.Sent), milliseconds(a.Now()-echo.Answered))
	} else {
		a.Self().Call("recv", from, milliseconds(a.Now()-echo.Sent))
	}
}

func milliseconds(seconds float64) string { return fmt.Sprintf("%.1f", seconds*millisecondsPerSecond) }
