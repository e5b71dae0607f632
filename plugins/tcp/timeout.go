package tcp

type timeoutOptions struct {
	idleIsNoLoss bool `ns:"restart_bugfix_=true" help:"keep ssthresh_ and the timeout when the timer expires with nothing outstanding"`
	guardStart   bool `ns:"bugfix_ss_=1" help:"start with one segment if the SYN was lost, and fast-retransmit the first data"`
}

// RestartTimer sets the retransmission timer to one timeout from now.
func (s *Sender) RestartTimer() { s.RetransmitTimer.Reset(s.RTT.Timeout()) }

// renewTimer is RFC 6298 (5.2) and (5.3). The timer outlives the last ACK,
// since its expiry is how an idle sender comes to slow-start again.
func (s *Sender) renewTimer(ack Ack) {
	if ack.Number < max(s.Next.Get(), s.HighestSent.Get()) || s.CongestionWindow.Get() < 1 {
		s.RestartTimer()
	} else {
		s.RetransmitTimer.Stop()
	}
}

// RestartTimerForResend also gives up the sample in progress, whose ACK would be ambiguous (Karn's rule).
func (s *Sender) RestartTimerForResend() {
	s.RestartTimer()
	s.RTT.Timed.Active = false
}

// GoBack makes sending start again from the first segment not acknowledged.
func (s *Sender) GoBack() {
	s.RestartTimerForResend()
	s.Next.Set(s.HighestAck.Get() + 1)
}

// TimedOut slow-starts from the first segment not acknowledged (RFC 5681 section 3.1; RFC 6298 section 5).
func (s *Sender) TimedOut() {
	s.TraceEvent("TIMEOUT")
	s.frto.timedOut(s)
	s.raiseWindowTo(1)
	s.quickStart.approved = false

	if !s.AllAcknowledged() || s.RestartOnIdle {
		s.cutForTimeout()
	}
	if !s.merelyIdle() {
		s.RTT.BackOff()
	}
	s.GoBack()
	s.LastCut = CauseTimeout
	s.SendAllowed()
}

func (s *Sender) merelyIdle() bool { return s.AllAcknowledged() && s.idleIsNoLoss }

func (s *Sender) cutForTimeout() {
	s.Recover = s.HighestSent.Get()
	if s.HighestAck.Get() == nothingYet {
		s.giveUpLargeStart()
	}
	switch {
	case s.merelyIdle():
		cut := s.planWindow(1)
		cut.Idle = true
		s.Apply(cut)
		return
	case s.LastCut == CauseECN && !s.AllAcknowledged(): // the threshold has been cut for this window
		s.ShrinkTo(1)
	default:
		s.Timeouts.Add(1)
		s.LastCut = CauseTimeout
		s.Collapse()
	}
	s.frto.begin()
}

// giveUpLargeStart follows the loss of a SYN (RFC 3390 section 1).
func (s *Sender) giveUpLargeStart() {
	if s.FirstWindowRule == largeFirstWindow {
		s.FirstWindowRule = fixedFirstWindow
	} else if s.guardStart {
		s.FirstWindow = min(s.FirstWindow, 1)
	}
}
