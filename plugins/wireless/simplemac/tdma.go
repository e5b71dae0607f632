package simplemac

import (
	"fmt"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

const (
	tdmaHeaderBytes = 52
	// tdmaDuration is what a frame for one node says in its Duration.
	tdmaDuration = 5
	// unclaimed is a slot's destination when its owner has nothing to send.
	unclaimed    = -2
	preambleSlot = -1
)

// schedule is the frame that all TDMA MACs share: a preamble, then one slot for each.
type schedule struct {
	slotSeconds float64
	// destinations are announced in the preamble, which ns-2 does not simulate as packets.
	destinations []int
}

// TDMA sends in a slot of its own, and turns the radio off in slots that are not for it.
type TDMA struct {
	linklayer.Mac
	SlotBytes int `ns:"slot_packet_len_=1500,min=1" help:"bytes that fit in a slot"`
	MaxNodes  int `ns:"max_node_num_=64" help:"most nodes that may take part"`

	schedule               *schedule
	ownSlot, nextSlot      int
	outgoing, incoming     *sdk.Packet
	sending, listening     bool
	slot, finishes, arrive *sdk.Timer
}

// TDMAClass is Mac/Tdma.
func TDMAClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/Tdma", Help: "gives each node one slot in turn",
		New: func() sdk.Instance { return &TDMA{} }, Extends: linklayer.MacClass(),
	}
}

// Init takes the next slot.
func (m *TDMA) Init(args []sdk.Word) error {
	m.schedule, m.Layout = sdk.Singleton[schedule](m), linklayer.LayoutThreeAddresses
	m.ownSlot, m.nextSlot = len(m.schedule.destinations), preambleSlot
	if m.ownSlot >= m.MaxNodes {
		return fmt.Errorf("there are more than %d TDMA nodes; add `Mac/Tdma set max_node_num_ NODES` before the first is made", m.MaxNodes)
	}
	m.schedule.slotSeconds, m.schedule.destinations = m.TimeToSend(m.SlotBytes), append(m.schedule.destinations, unclaimed)
	m.slot, m.finishes, m.arrive = m.NewTimer(m.beginSlot), m.NewTimer(m.finish), m.NewTimer(m.endReception)
	m.slot.Reset(0)
	return m.Mac.Init(args)
}

func (m *TDMA) switchRadio(on bool) {
	m.listening = on
	order := radio.SignalSleep
	if on {
		order = radio.SignalWake
	}
	m.Tell(m.Phy, sdk.Signal{Name: order})
}

func (m *TDMA) beginSlot() {
	m.slot.Reset(m.schedule.slotSeconds)
	if m.nextSlot == preambleSlot || m.nextSlot == len(m.schedule.destinations) {
		m.announce()
		return
	}
	slot := m.nextSlot
	m.nextSlot++
	if destination := m.schedule.destinations[slot]; slot == m.ownSlot && destination != unclaimed {
		m.transmit()
	} else {
		m.switchRadio(destination == m.Address || destination == sdk.Broadcast)
	}
}

func (m *TDMA) announce() {
	m.nextSlot = 0
	m.switchRadio(true)
	m.schedule.destinations[m.ownSlot] = unclaimed
	if m.outgoing != nil {
		m.schedule.destinations[m.ownSlot] = int(linklayer.Header.Of(m.outgoing).Destination)
	}
}

// ReceiveFrom takes a packet from the queue, or the first bit of a frame.
func (m *TDMA) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	switch {
	case p.Direction != sdk.Up:
		m.outgoing, m.Upstream = p, upstream
		p.Size += tdmaHeaderBytes
		frame := linklayer.Header.Of(p)
		if frame.Duration = tdmaDuration; frame.Destination == sdk.Broadcast {
			frame.Duration = 0
		}
	case m.listening:
		m.hear(p)
	default:
		m.Free(p)
	}
}

// overrun prints ns-2's notice of a frame that has outlasted its slot.
func (m *TDMA) overrun(format string, args ...any) {
	m.Warnf("a frame is longer than a slot; raise slot_packet_len_ to the largest packet plus %d bytes", tdmaHeaderBytes)
	m.Stdout().Printf("<%d>, "+format+"\n", append([]any{m.Address}, args...)...)
}

func (m *TDMA) transmit() {
	if m.sending || m.incoming != nil {
		m.overrun("%f, transmitting, but the channel is not idle...???", m.Now())
		return
	}
	p, airtime := m.outgoing, m.TimeToSend(m.outgoing.Size)
	linklayer.Header.Of(p).Airtime = airtime
	m.outgoing, m.sending = nil, true
	m.switchRadio(true)
	m.finishes.Reset(airtime)
	m.DownTarget.Send(p)
}

func (m *TDMA) finish() {
	m.sending = false
	m.switchRadio(false)
	m.ResumeUpstream()
}

func (m *TDMA) hear(p *sdk.Packet) {
	if m.sending && p.Errors == 0 {
		m.overrun("can't receive while transmitting!")
		p.Errors = 1
	}
	if m.incoming != nil {
		m.overrun("receiving, but the channel is not idle....???")
		m.Free(p)
		return
	}
	m.incoming = p
	m.arrive.Reset(m.TimeToSend(p.Size))
}

func (m *TDMA) endReception() {
	p := m.incoming
	m.incoming = nil
	m.switchRadio(false)
	if !isFor(&m.Mac, p) {
		m.Drop(p)
		return
	}
	p.Size -= tdmaHeaderBytes
	p.Forwards++
	m.UpTarget.Send(p)
}
