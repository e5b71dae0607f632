package message

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// longestText is what fits in ns-2's message header.
const longestText = 63

// Agent sends short texts to its peer in packets of one size.
type Agent struct {
	sdk.Agent
	PacketSize int `ns:"packetSize_=180" help:"bytes in a packet, whatever its text"`
}

// AgentClass is Agent/Message.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/Message", Help: "sends short texts, and calls `recv text` for each that arrives",
		New:      func() sdk.Instance { return &Agent{} },
		Commands: []sdk.Command{{Name: "send", Args: "text", Help: "send up to 63 bytes of text", Run: (*Agent).SendText}},
		// Older scripts define handle, not recv.
		Script: "Agent/Message instproc recv {text} {$self handle $text}",
	}
}

// Init sets the packet type.
func (a *Agent) Init([]sdk.Word) error {
	a.Type = Type
	return nil
}

// SendText sends one message.
func (a *Agent) SendText(text string) {
	if len(text) > longestText {
		a.Failf("message too big: it has %d bytes and the most is %d; Agent/MessagePassing takes any length", len(text), longestText)
	}
	p := a.NewPacket(a.PacketSize)
	p.Data = append(p.Data, text...)
	a.Send(p)
}

// Receive gives p's text to the script.
func (a *Agent) Receive(p *sdk.Packet) {
	text := udp.TextOf(p.Data)
	a.Free(p)
	a.Self().Call("recv", text)
}
