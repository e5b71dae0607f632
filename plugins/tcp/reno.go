package tcp

// Reno adds fast recovery to fast retransmit (RFC 5681 section 3.2).
type Reno struct {
	Sender
}

// Acknowledged takes an ACK.
func (r *Reno) Acknowledged(ack Ack) {
	if !r.Admit(ack) {
		return
	}
	switch {
	case ack.Number > r.LastAck:
		r.deflate()
		r.AcceptAndGrow(ack)
	case ack.Number == r.LastAck:
		r.frto.duplicateAck(&r.Sender)
		if r.takeLossNotice(ack) {
			return
		}
		r.duplicate(r.fastRetransmit, func() { r.Inflation++ })
	}
	if r.clocksOut(ack) && !r.awaitingDuplicates() {
		r.SendAllowed()
	}
}

// duplicate is steps 1 to 4.
func (r *Reno) duplicate(fastRetransmit, inflate func()) {
	switch count := r.countDuplicate(); {
	case count < r.DuplicateLimit:
		r.sendLimited()
	case count == r.DuplicateLimit:
		fastRetransmit()
		if !r.inflateOnlyInRecovery {
			r.Inflation = r.DuplicateLimit
		}
	case r.LastCut == CauseLoss || !r.inflateOnlyInRecovery:
		inflate()
	}
}

// awaitingDuplicates reports whether there are some duplicate ACKs, but too few to tell a loss from reordering.
func (s *Sender) awaitingDuplicates() bool {
	return s.DuplicateAcks.Get() != 0 && s.DuplicateAcks.Get() < s.DuplicateLimit
}

func (r *Reno) fastRetransmit() {
	verdict := r.judgeDuplicates()
	if verdict == freshLoss || r.LastCut == CauseLoss {
		r.TraceEvent("RENO_FAST_RETX")
		r.Recover, r.LastCut = r.HighestSent.Get(), CauseLoss
		r.Halve()
	} else if verdict == echoOfResend {
		return
	}
	r.RestartTimerForResend()
	r.enterRecovery()
}

// enterRecovery is step 3.
func (r *Reno) enterRecovery() {
	r.LastCut = CauseLoss
	r.ResendFirst()
	r.Inflation = r.DuplicateLimit
}

// deflate is step 6.
func (r *Reno) deflate() {
	r.Inflation = 0
	if r.LastCut == CauseLoss {
		r.LastCut = CauseRepairedLoss
	}
}

// TimedOut ends fast recovery.
func (r *Reno) TimedOut() {
	r.Inflation = 0
	r.DuplicateAcks.Set(0)
	if r.Careful {
		r.Recover = r.HighestSent.Get()
	}
	r.Sender.TimedOut()
}
