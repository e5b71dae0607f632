package dsr

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

const (
	bufferPackets = 64
	// checkInterval is the least time between looks at the buffer, and half the most.
	checkInterval = 0.03
	// arpAllowance spaces packets out, since ARP holds only one for a neighbour.
	arpAllowance = 0.03
)

// sendBuffer holds the packets that wait for a route (RFC 4728 section 4.2).
// As in ns-2, they leave in order of slot and not of arrival.
type sendBuffer struct {
	slots []waiting
	count int
}

type waiting struct {
	packet *sdk.Packet
	since  float64
}

// vacancy returns the first empty slot, or else that of the oldest packet.
func (b *sendBuffer) vacancy() int {
	oldest := 0
	for i, slot := range b.slots {
		if slot.packet == nil {
			return i
		}
		if slot.since < b.slots[oldest].since {
			oldest = i
		}
	}
	if len(b.slots) == bufferPackets {
		return oldest
	}
	b.slots = append(b.slots, waiting{})
	return len(b.slots) - 1
}

// take empties a slot, and returns what it held, if anything.
func (b *sendBuffer) take(i int) *sdk.Packet {
	p := b.slots[i].packet
	if p != nil {
		b.slots[i].packet = nil
		b.count--
	}
	return p
}

func (a *Agent) hold(p *sdk.Packet) {
	i := a.buffer.vacancy()
	if oldest := a.buffer.take(i); oldest != nil {
		a.expire(oldest)
	}
	a.buffer.slots[i] = waiting{p, a.Now()}
	a.buffer.count++
}

func (a *Agent) expire(p *sdk.Packet) {
	a.note("Ssb", coarse, "dropped %d -> %d", p.Src.Node, int(a.target(p)))
	a.DropFor(p, wireless.DropTimeout)
}

func (a *Agent) watchBuffer() {
	var timer *sdk.Timer
	wait := func() { timer.Reset(checkInterval + float64(checkInterval*a.Random().Next())) }
	timer = a.NewTimer(func() {
		a.checkBuffer()
		wait()
	})
	wait()
}

// checkBuffer also paces route requests.
func (a *Agent) checkBuffer() {
	for i := 0; i < len(a.buffer.slots) && a.buffer.count > 0; i++ {
		switch slot := a.buffer.slots[i]; {
		case slot.packet == nil:
		case a.Now()-slot.since > a.timing.bufferTimeout:
			a.expire(a.buffer.take(i))
		case a.dispose(slot.packet):
			a.buffer.take(i)
		}
	}
}

// releaseBuffer sends every packet that now has a route.
func (a *Agent) releaseBuffer() {
	delay := 0.0
	for i, slot := range a.buffer.slots {
		if slot.packet == nil {
			continue
		}
		if route, found := a.cache.find(a.target(slot.packet), true); found {
			a.sendBy(route, a.buffer.take(i), delay)
			delay += arpAllowance
		}
	}
}
