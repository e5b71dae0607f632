package udp

import (
	"bytes"

	"nsgo/sdk"
)

// NewBurst is the flag of a message that starts a burst of traffic.
const NewBurst = "NEW_BURST"

// samplesPerSecond is the rate of RTP's audio clock, in which ns-2 stamps datagrams.
const samplesPerSecond = 8000

// Agent cuts an application's messages into datagrams.
type Agent struct {
	sdk.Agent
	PacketSize int `ns:"packetSize_=1000" help:"largest datagram in bytes; longer messages are cut up"`

	sent int32
}

// AgentClass is Agent/UDP.
func AgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/UDP", Help: "sends datagrams, with no flow control",
		New: func() sdk.Instance { return &Agent{} },
		Commands: []sdk.Command{
			{Name: "send", Args: "bytes text", Help: "send text, which the peer gets in process_data", Run: func(a *Agent, size int, text string) {
				a.SendMessage(sdk.Message{Bytes: size, Data: DataOf(text)})
			}},
			{Name: "sendmsg", Args: "bytes text flags", Help: "send text with flags", Run: func(a *Agent, size int, text, flags string) {
				a.SendMessage(sdk.Message{Bytes: size, Data: DataOf(text), Flags: flags})
			}},
		},
		Script: `
Agent/UDP instproc process_data {from data} {}
Agent/UDP instproc done {} {return}
`,
	}
}

// DataOf makes a script's text into packet data. A final zero byte tells empty text from none.
func DataOf(text string) []byte { return append([]byte(text), 0) }

// TextOf undoes DataOf.
func TextOf(data []byte) string { return string(bytes.TrimSuffix(data, []byte{0})) }

// Init sets the packet type.
func (a *Agent) Init([]sdk.Word) error {
	a.Type = Type
	return nil
}

// PayloadSize is the most that one datagram carries.
func (a *Agent) PayloadSize() int { return a.PacketSize }

// SendMessage sends m at once, in as many datagrams as it takes.
func (a *Agent) SendMessage(m sdk.Message) {
	// ns-2 prints the two errors below and goes on.
	switch {
	case a.PacketSize <= 0:
		a.Failf("packetSize_ is %d, so no data fits in a packet; set it to 1 or more", a.PacketSize)
	case m.Bytes == -1:
		a.Stdout().Printf("Error:  sendmsg() for UDP should not be -1\n")
		a.Warnf("UDP cannot send without end, so nothing was sent; FTP needs a TCP agent, and UDP a source such as Application/Traffic/CBR")
		return
	case len(m.Data) > 0 && m.Bytes > a.PacketSize:
		a.Stdout().Printf("Error: data greater than maximum UDP packet size\n")
		return
	}
	for left := m.Bytes; left > 0; left -= a.PacketSize {
		p := a.NewDatagram(min(left, a.PacketSize), m.Data)
		Header.Of(p).StartsBurst = m.Flags == NewBurst
		a.Send(p)
	}
	a.Idle()
}

// NewDatagram returns the agent's next numbered packet, with a copy of data.
func (a *Agent) NewDatagram(size int, data []byte) *sdk.Packet {
	p := a.NewPacket(size)
	p.Timestamp = float64(uint32(int64(samplesPerSecond * a.Now())))
	p.Data = append(p.Data, data...)
	Header.Of(p).Sequence = a.sent
	a.sent++
	return p
}

// Receive gives a datagram to the application, or else its text to the script.
func (a *Agent) Receive(p *sdk.Packet) {
	if !a.Application.IsZero() {
		a.Deliver(sdk.Message{Bytes: p.Size, Data: p.Data})
	} else if len(p.Data) > 0 {
		a.Self().Call("process_data", SenderOf(a, p), TextOf(p.Data))
	}
	a.Free(p)
}
