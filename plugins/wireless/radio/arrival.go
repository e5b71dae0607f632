package radio

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// Broadcasts holds the frames that are on the air. Most of those who hear a
// frame never look past its header, so they share one packet.
type Broadcasts struct {
	spare []*Broadcast
}

// Broadcast is one frame on the air.
type Broadcast struct {
	linklayer.Frame
	// Packet must not be changed.
	Packet *sdk.Packet

	holders int
	owner   *sdk.Object
	pool    *Broadcasts

	// Its receivers hear the last bit in the order that they heard the first, so one timer serves them all.
	endings []ending
	ended   int
	timer   *sdk.Timer
}

// Share takes p, which is freed when the last holder lets go. The caller is the first holder.
func (b *Broadcasts) Share(owner *sdk.Object, p *sdk.Packet) *Broadcast {
	var shared *Broadcast
	if last := len(b.spare) - 1; last >= 0 {
		shared, b.spare = b.spare[last], b.spare[:last]
	} else {
		shared = &Broadcast{owner: owner, pool: b}
		shared.timer = owner.NewTimer(shared.end)
	}
	shared.Frame, shared.Packet, shared.holders = *linklayer.Header.Of(p), p, 1
	return shared
}

// Hold adds a holder.
func (b *Broadcast) Hold() { b.holders++ }

// Release lets go.
func (b *Broadcast) Release() {
	if b.holders--; b.holders == 0 {
		b.owner.Free(b.Packet)
		b.pool.spare = append(b.pool.spare, b)
	}
}

// Ender is told when the last bit of a frame has reached it.
type Ender interface {
	// EndFrame is given the instant that NotifyAtEnd returned.
	EndFrame(at sdk.Instant)
}

type ending struct {
	at    sdk.Instant
	ender Ender
}

// NotifyAtEnd is called with the frame's first bit. There is no undoing it.
func (b *Broadcast) NotifyAtEnd(ender Ender) sdk.Instant {
	at := b.owner.Reserve(b.Airtime)
	if len(b.endings) == 0 {
		b.Hold()
		b.timer.ResetAt(at)
	}
	b.endings = append(b.endings, ending{at, ender})
	return at
}

func (b *Broadcast) end() {
	for {
		next := &b.endings[b.ended]
		next.ender.EndFrame(next.at)
		if b.ended++; b.ended == len(b.endings) {
			break
		}
		if !b.timer.SkipTo(b.endings[b.ended].at) {
			return
		}
	}
	b.endings, b.ended = b.endings[:0], 0
	b.Release()
}

// Arrival is one receiver's hold on a Broadcast. It ends with Take or Release.
type Arrival struct {
	*Broadcast
	Reception
	Corrupt bool
}

// Take returns a packet of the receiver's own, and lets go.
func (a Arrival) Take() *sdk.Packet {
	p := a.owner.CopyPacket(a.Packet)
	*Header.Of(p) = a.Reception
	if a.Corrupt {
		p.Errors = max(p.Errors, 1)
	}
	a.Release()
	return p
}

// Hearer is a MAC that takes arrivals, in place of packets, from an interface of the same process.
type Hearer interface {
	Hear(a Arrival)
}
