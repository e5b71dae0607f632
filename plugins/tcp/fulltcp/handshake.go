package fulltcp

// arriveListening is RFC 9293 section 3.10.7.2.
func (e *Endpoint) arriveListening(in *arrival) bool {
	if in.bits.has(ack) {
		return e.refuse(in, "an ACK before any SYN")
	}
	if !in.bits.has(syn) {
		e.explain(in, "it has no SYN")
		return false
	}
	e.noteFirstStamp(in)
	e.Next.Set(e.iss)
	e.synchronize(in)
	e.answerECNOffer(in)
	if e.Flow == 0 {
		e.Flow = in.flow
	}
	e.state, e.ackNow = synReceived, true
	return true
}

// synchronize takes the peer's SYN. Data on it is acknowledged, but ns-2 never delivers it.
func (e *Endpoint) synchronize(in *arrival) {
	e.irs = in.sequence
	in.sequence++
	e.expected = in.sequence + in.length
}

// arriveSynSent is section 3.10.7.3.
func (e *Endpoint) arriveSynSent(in *arrival) bool {
	switch {
	case in.bits.has(ack) && (in.ack <= e.iss || in.ack > e.HighestSent.Get()):
		return e.refuse(in, "it does not acknowledge our SYN")
	case !in.bits.has(syn):
		e.explain(in, "it has no SYN")
		return false
	case !in.bits.has(ack):
		e.openSimultaneously(in)
		return true
	case e.refuseMarkedSynAck(in):
		return false
	}
	e.completeActiveOpen(in)
	return e.takeNewAck(in)
}

func (e *Endpoint) completeActiveOpen(in *arrival) {
	e.synchronize(in)
	if e.ECN.Enabled && in.acceptsECN() {
		e.ECN.Agreed = true
		e.ecn.congested = e.ecn.congested || in.marked()
	}
	e.HighestAck.Set(in.ack)
	e.CongestionWindow.Set(e.InitialWindow())
	if in.length > 0 {
		e.ackSoon = true
	} else {
		e.ackNow = true
	}
	e.state = established
	// ns-2 sends the third segment bare, and still owes the ACK afterwards.
	e.emit(segment{sequence: e.Next.Get(), ack: e.expected, bits: ack}, routine)
}

// openSimultaneously goes back to send our SYN again, now with an ACK (section 3.5, figure 7).
func (e *Endpoint) openSimultaneously(in *arrival) {
	e.synchronize(in)
	e.answerECNOffer(in)
	e.retransmitTimer.Stop()
	e.state, e.ackNow = synReceived, true
	e.Next.Add(-1)
}

// completePassiveOpen takes the third segment, and reports whether the connection is now open.
func (e *Endpoint) completePassiveOpen(in *arrival) bool {
	switch {
	case in.ack < e.HighestAck.Get() || in.ack > e.HighestSent.Get():
		return e.refuse(in, "it does not acknowledge our SYN")
	case !e.synAckWasMarked(in):
		e.CongestionWindow.Set(e.InitialWindow())
	case !e.answerMarkedSynAck():
		return false
	}
	e.state = established
	if e.userClosed {
		e.state, e.userClosed = finWait1, false
	}
	return true
}
