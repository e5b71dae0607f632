package fulltcp

import (
	"slices"

	"nsgo/sdk"
)

// Receive is SEGMENT ARRIVES (RFC 9293 section 3.10.7).
func (b *Bay) Receive(p *sdk.Packet) {
	in := b.unpack(p)
	b.startAckClock(b.ackInterval)
	if b.accept(&in) {
		b.takeText(&in)
		b.respond(&in)
	}
}

func (b *Bay) accept(in *arrival) bool {
	switch b.state {
	case listening:
		return b.arriveListening(in)
	case synSent:
		return b.arriveSynSent(in)
	}
	if !b.checkSequence(in) {
		return false
	}
	if in.bits&(syn|ack) != ack {
		b.explain(in, "it has a new SYN, or no ACK")
		return false
	}
	return b.state == closed || b.checkAck(in)
}

func (b *Bay) arriveListening(in *arrival) bool {
	if in.bits&(fin|ack) == fin|ack { // left over from the last transfer
		b.emit(segment{sequence: in.ack, ack: in.sequence + 1, bits: ack}, routine)
	}
	if in.bits&(syn|ack) != syn {
		return false
	}
	b.Next.Set(b.iss)
	b.synchronize(in)
	return true
}

func (b *Bay) arriveSynSent(in *arrival) bool {
	if !in.bits.has(syn) || in.bits.has(ack) && in.ack > b.HighestSent.Get() {
		b.explain(in, "it does not answer our SYN")
		return false
	}
	b.retransmitTimer.Stop()
	b.synchronize(in)
	if in.bits.has(ack) {
		b.sampleAndSlide(in)
		b.state = established
	}
	return true
}

func (b *Bay) synchronize(in *arrival) {
	b.state, b.expected, b.ackNow = synReceived, in.sequence+1, true
	b.hurryAcks()
}

func (b *Bay) checkSequence(in *arrival) bool {
	if in.sequence >= b.expected {
		return true
	}
	if in.bits.has(syn) { // our answer was lost
		b.Next.Set(b.HighestAck.Get())
		if !in.bits.has(ack) {
			b.acknowledgeNow()
			return false
		}
		in.bits &^= syn
	}
	whole := in.length
	in.dropOverlap(b.expected - in.sequence)
	in.miscount = whole - in.length // ns-2 files it under the length that it came with
	b.ackNow = b.ackNow || in.duplicate
	return true
}

func (b *Bay) takeText(in *arrival) {
	if in.length <= 0 && !in.bits.has(fin) {
		return
	}
	b.heardData = true
	bits := in.bits
	if in.sequence == b.expected && len(b.early) == 0 {
		b.takeInOrder(in)
	} else {
		bits = b.reassemble(segment{sequence: in.sequence, length: in.length + in.miscount, bits: in.bits})
		if bits.has(psh) {
			b.push()
			in.answer = b.owesAck()
		} else {
			b.ackNow = true
		}
		b.hurryAcks()
	}
	if bits.has(fin) {
		b.takeFin()
	}
}

func (b *Bay) takeInOrder(in *arrival) {
	b.ackSoon = true
	b.expected += in.length
	if in.bits.has(fin) {
		b.expected++
	}
	if in.length > 0 && in.bits.has(psh) {
		b.push()
	}
	in.answer = b.owesAck()
}

func (b *Bay) push() {
	if b.application != nil {
		b.application.pushed(b)
	}
}

// reassemble files a segment, takes those that are then in order, and returns their control bits.
func (b *Bay) reassemble(fresh segment) (bits control) {
	place := len(b.early)
	if place > 0 && b.early[place-1].sequence+b.early[place-1].length > fresh.sequence {
		if above := slices.IndexFunc(b.early, func(s segment) bool { return s.sequence >= fresh.sequence+fresh.length }); above >= 0 {
			place = above
		}
	}
	b.early = slices.Insert(b.early, place, fresh)
	taken := 0
	for ; taken < len(b.early) && b.early[taken].sequence <= b.expected; taken++ {
		b.expected = b.early[taken].sequence + b.early[taken].length
		bits |= b.early[taken].bits
	}
	b.early = slices.Delete(b.early, 0, taken)
	return bits
}

func (b *Bay) takeFin() {
	b.ackNow, b.early = true, b.early[:0]
	if b.state == finWait2 {
		b.retransmitTimer.Stop()
	}
	if b.state = b.state.afterFin(); b.state == closeWait {
		b.state = lastAck
	}
}

func (b *Bay) respond(in *arrival) {
	if in.answer || b.ackNow {
		b.sendForced()
	} else if b.dataEnd() > b.HighestAck.Get() {
		b.sendAllowed()
	}
	switch {
	case b.state != closed:
	case b.serving:
		b.recycle()
		b.End.Set(b.iss)
		b.state = listening
	case b.application != nil:
		b.application.connectionEnded()
	}
}
