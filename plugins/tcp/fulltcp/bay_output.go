package fulltcp

// bayHeaderBytes is fixed, whatever tcpip_base_hdr_size_ says.
const bayHeaderBytes = 40

func (b *Bay) sendAllowed() { b.transmit(burst{}) }

func (b *Bay) sendForced() { b.transmit(burst{forced: true}) }

// dataEnd is one past the last byte queued.
func (b *Bay) dataEnd() int { return b.End.Get() + b.iss }

// sendLimit is one past the last byte that may be sent.
func (b *Bay) sendLimit() int { return min(b.dataEnd(), b.HighestAck.Get()+b.windowBytes()) }

func (b *Bay) transmit(chance burst) {
	if !chance.forced && b.sendTimer.Pending() {
		return
	}
	for limit := b.sendLimit(); chance.forced || b.Next.Get() < limit; chance.forced = false {
		if b.startWait() {
			b.Warnf("with overhead_ set it waits for ever, as in ns-2; set overhead_ to 0")
			return
		}
		sequence := b.Next.Get()
		b.sendAt(sequence, chance.why)
		heldBack := !chance.forced && b.Next.Get() == sequence
		if heldBack || b.controlBits().has(syn) {
			return
		}
	}
}

func (b *Bay) controlBits() control {
	if b.state == closing {
		return ack // the FIN is not sent again
	}
	return b.state.controlBits()
}

func (b *Bay) sendAt(sequence int, why purpose) {
	if b.mss == 0 {
		b.Failf("segsize_ is 0, so data cannot be cut into segments")
	}
	out := b.departureAt(sequence, b.controlBits())
	if !out.bits.has(syn) {
		b.fill(&out)
	}
	if !b.worthSending(&out) && !b.owesAck() && !out.bits.has(syn|fin|psh) {
		return
	}
	b.numberSynAndFin(&out)
	out.ack = b.expected
	b.emit(out.segment, why)
	b.acknowledged, b.ackNow, b.ackSoon = b.expected, false, false
	b.track(out.segment)
}

// fill gives out its data. The last segment is pushed, and that of a reply has the FIN.
func (b *Bay) fill(out *departure) {
	out.length = max(0, min(b.sendLimit()-out.sequence, b.mss))
	out.empties = out.length > 0 && out.sequence+out.length == b.dataEnd()
	switch {
	case out.empties && b.serving:
		out.bits |= psh | fin
		b.state = finWait1
	case out.empties:
		out.bits |= psh
	case out.length > 0:
		out.bits &^= fin
	}
}

// numberSynAndFin gives each one sequence number, however often it is sent.
func (b *Bay) numberSynAndFin(out *departure) {
	switch {
	case out.bits.has(syn) && !b.synSent:
		b.synSent = true
		b.Next.Add(1)
	case out.bits.has(fin) && !b.finSent:
		b.finSent = true
		b.Next.Add(1)
	case out.bits.has(fin) && !out.repeated:
		out.sequence--
	}
}

func (b *Bay) emit(out segment, why purpose) {
	p, header := b.newPacket(out)
	header.Sent = b.Now()
	b.launch(p, bayHeaderBytes, why)
}

func (b *Bay) track(out segment) {
	b.Next.Add(out.length)
	if b.Next.Get() > b.HighestSent.Get() {
		b.HighestSent.Set(b.Next.Get())
		if timed := &b.RTT.Timed; !timed.Active {
			timed.Active, timed.Sequence = true, out.sequence
		}
	}
	if b.Next.Get() > b.HighestAck.Get() && !b.retransmitTimer.Pending() {
		b.restartTimer()
	}
}

func (b *Bay) owesAck() bool {
	if b.expected < b.quickAcksUntil {
		return b.ackDue(1)
	}
	return b.ackDue(b.segmentsPerAck * b.mss)
}

// hurryAcks helps a peer that is in slow start.
func (b *Bay) hurryAcks() {
	const quickAckBytes = 16 << 10
	b.quickAcksUntil = b.expected + quickAckBytes
}

func (b *Bay) ackClockTicked() {
	if b.ripenAck() {
		b.sendForced()
	}
	if b.ackInterval > 0 {
		b.ackClock.Reset(b.ackInterval)
	}
}

func (b *Bay) acknowledgeNow() {
	b.ackNow = true
	b.sendForced()
}
