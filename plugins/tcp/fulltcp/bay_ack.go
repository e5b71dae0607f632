package fulltcp

// checkAck acts on the ACK in a segment, and reports whether the segment goes on.
func (b *Bay) checkAck(in *arrival) bool {
	if b.state == synReceived {
		if in.ack < b.HighestAck.Get() || in.ack > b.HighestSent.Get() {
			b.explain(in, "it does not acknowledge our SYN")
			return false
		}
		b.state = established
	}
	if in.ack <= b.HighestAck.Get() {
		return b.takeOldAck(in)
	}
	return b.takeNewAck(in)
}

// takeOldAck is fast retransmit and fast recovery (RFC 5681 section 3.2).
func (b *Bay) takeOldAck(in *arrival) bool {
	switch {
	case !b.bare(in):
		if b.dataEndsDupacks {
			b.DuplicateAcks.Set(0)
		}
	case !b.repeatsLastAck(in), b.Careful && b.timedOutLast && in.ack == b.Recover:
		b.DuplicateAcks.Set(0)
	case b.countDuplicate() == b.lossThreshold:
		b.fastRetransmit()
		return false
	case b.DuplicateAcks.Get() > b.lossThreshold:
		b.CongestionWindow.Add(1)
		b.sendAllowed()
		return false
	}
	return true
}

// fastRetransmit also backs the timer off, so that it does not expire during the recovery.
func (b *Bay) fastRetransmit() {
	b.Halve()
	b.abandonTiming()
	b.RTT.BackOff()
	b.Recover, b.timedOutLast = b.HighestSent.Get(), false
	next := b.Next.Get()
	b.sendAt(b.HighestAck.Get(), repair)
	b.Next.Set(next)
	b.inflate()
}

func (b *Bay) takeNewAck(in *arrival) bool {
	b.deflate(in)
	if in.ack > b.HighestSent.Get() {
		b.explain(in, "it acknowledges what was never sent")
		b.acknowledgeNow()
		return false
	}
	b.sampleAndSlide(in)
	in.answer = b.state == established && in.ack < b.HighestSent.Get()
	if b.heardData {
		b.OpenWindow()
	}
	if in.ack >= b.dataEnd() { // which counts as the ACK of the FIN too
		b.state = b.state.afterFinAcknowledged()
	}
	return in.found != lastAck || b.state != closed
}

// deflate ends fast recovery with a window that lets two segments go.
func (b *Bay) deflate(in *arrival) {
	const room = 2
	if b.DuplicateAcks.Get() >= b.lossThreshold && b.CongestionWindow.Get() > float64(b.SlowStartThreshold.Get()) {
		inFlight := (b.HighestSent.Get() - in.ack + b.mss - 1) / b.mss
		b.CongestionWindow.Set(float64(inFlight + room))
	}
	b.DuplicateAcks.Set(0)
}

// sampleAndSlide takes the ACK's own time in flight for the round trip, as ns-2 does.
func (b *Bay) sampleAndSlide(in *arrival) {
	if b.RTT.Timed.Finish(in.ack) {
		b.RTT.Backoff.Set(1)
	}
	b.RTT.Sample(in.sent, b.Now())
	b.slideTo(in.ack)
}

func (b *Bay) timedOut() {
	b.Timeouts.Add(1)
	b.Recover, b.timedOutLast = b.HighestSent.Get(), true
	b.Collapse()
	b.RTT.BackOff()
	b.restartTimer()
	b.RTT.Timed.Active = false
	b.Next.Set(b.HighestAck.Get())
	b.DuplicateAcks.Set(0)
	b.transmit(burst{forced: true, why: repair})
}
