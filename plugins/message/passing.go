package message

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// PassingAgent sends each message as one datagram, to any address.
type PassingAgent struct {
	udp.Agent
}

// PassingAgentClass is Agent/MessagePassing.
func PassingAgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/MessagePassing", Help: "sends texts to any address, and calls `recv node port bytes text` for each that arrives",
		New:      func() sdk.Instance { return &PassingAgent{} },
		Defaults: map[string]string{"packetSize_": "1500"},
		Commands: []sdk.Command{
			{Name: "send", Args: "bytes text", Help: "send text to the peer", Run: (*PassingAgent).sendText},
			{Name: "sendmsg", Args: "bytes text flags", Help: "the same; flags are ignored",
				Run: func(a *PassingAgent, size int, text, _ string) { a.sendText(size, text) }},
			{Name: "sendto", Args: "bytes node port", Help: "send to an address; port 0 is the agent's own",
				Run: func(a *PassingAgent, size, node, port int) { a.SendTo(sdk.Message{Bytes: size}, node, port) }},
			{Name: "sendto", Args: "bytes text node port", Help: "send text to an address; node -1 is every neighbour",
				Run: func(a *PassingAgent, size int, text string, node, port int) {
					a.SendTo(sdk.Message{Bytes: size, Data: udp.DataOf(text)}, node, port)
				}},
			{Name: "sendmsgto", Args: "bytes node port flags", Help: "send to an address; flags are ignored",
				Run: func(a *PassingAgent, size, node, port int, _ string) { a.SendTo(sdk.Message{Bytes: size}, node, port) }},
			{Name: "sendmsgto", Args: "bytes text node port flags", Help: "the same; as in ns-2, the text is not sent",
				Run: func(a *PassingAgent, size int, _ string, node, port int, _ string) {
					a.SendTo(sdk.Message{Bytes: size}, node, port)
				}},
		},
	}
}

// Init sets the packet type.
func (a *PassingAgent) Init([]sdk.Word) error {
	a.Type = Type
	return nil
}

func (a *PassingAgent) sendText(size int, text string) {
	a.SendMessage(sdk.Message{Bytes: size, Data: udp.DataOf(text)})
}

// SendMessage sends m to the agent's peer.
func (a *PassingAgent) SendMessage(m sdk.Message) {
	a.send(m, sdk.Address{Node: a.DstNode, Port: a.DstPort}, " sendmsg()")
}

// SendTo sends m to any address. Port 0 stands for the agent's own.
func (a *PassingAgent) SendTo(m sdk.Message, node, port int) {
	if port == 0 {
		port = a.Port
	}
	a.send(m, sdk.Address{Node: node, Port: port}, "packet size")
}

// send refuses a bad size as ns-2 does: it prints an error about subject, and goes on.
func (a *PassingAgent) send(m sdk.Message, to sdk.Address, subject string) {
	switch {
	case m.Bytes == -1:
		a.Stdout().Printf("Error: %s for MessagePassingAgent should not be -1\n", subject)
	case m.Bytes > a.PacketSize:
		a.Stdout().Printf("Error: packet greater than maximum MessagePassingAgent packet size\n")
	default:
		p := a.NewDatagram(m.Bytes, m.Data)
		p.Dst = to
		a.Send(p)
		a.Idle()
	}
}

// Receive gives a message to the application, or else to the script.
func (a *PassingAgent) Receive(p *sdk.Packet) {
	if a.Application.IsZero() {
		a.Self().Call("recv", p.Src.Node, p.Src.Port, p.Size, udp.TextOf(p.Data))
	} else {
		a.Deliver(sdk.Message{Bytes: p.Size, Data: p.Data})
	}
	a.Free(p)
}
