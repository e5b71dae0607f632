package tcp

// Sack recovers with selective acknowledgments: it counts the segments in the
// pipe, and fills holes before it sends new data (Fall and Floyd,
// "Simulation-based Comparisons of Tahoe, Reno, and SACK TCP", 1996; RFC 6675).
type Sack struct {
	Sender
	resendOnPartialAck bool `ns:"partial_ack_=false" help:"always send two segments for a partial ACK"`

	board      Scoreboard
	recovering bool
	pipe       int
	// afterTimeout is set until the next new ACK; duplicates show nothing then.
	afterTimeout  bool
	hadPartialAck bool
	// nextForced is where the segments sent for partial ACKs have got to.
	nextForced int
}

// Reset begins a new incarnation of the connection.
func (s *Sack) Reset() {
	s.board.Clear()
	s.Sender.Reset()
}

// Acknowledged takes an ACK.
func (s *Sack) Acknowledged(ack Ack) {
	if !s.Admit(ack) {
		return
	}
	maySend, wasRecovering := s.clocksOut(ack), s.recovering
	switch {
	case s.recovering:
		s.ackInRecovery(ack)
	case ack.Number > s.LastAck:
		s.hadPartialAck = false
		s.AcceptAndGrow(ack)
		s.forgetLosses()
	case ack.Number == s.LastAck && !s.afterTimeout:
		s.duplicate(ack)
	}
	if maySend && (wasRecovering || s.DuplicateAcks.Get() == 0) {
		s.SendAllowed()
	}
}

func (s *Sack) forgetLosses() {
	s.afterTimeout = false
	s.board.Clear()
}

func (s *Sack) updateBoard(ack Ack) bool { return s.board.Update(s.HighestAck.Get(), ack.Sacks()) }

// duplicate counts an ACK only if it SACKs something new (RFC 6675 section 2).
func (s *Sack) duplicate(ack Ack) {
	news := s.updateBoard(ack)
	if news {
		if count, limit := s.countDuplicate(), s.duplicateLimit(); count < limit {
			s.sendLimited()
		} else if count == limit {
			s.fastRetransmit()
		}
	}
	s.frto.duplicateSack(&s.Sender, ack, news)
}

func (s *Sack) duplicateLimit() int {
	if s.windowPerDuplicate <= 0 {
		return s.DuplicateLimit
	}
	return max(s.DuplicateLimit, whole(s.CongestionWindow.Get())/s.windowPerDuplicate)
}

// fastRetransmit is RFC 6675 section 5, step 4.
func (s *Sack) fastRetransmit() {
	verdict := s.judgeDuplicates()
	if verdict == echoOfResend {
		return
	}
	s.recovering, s.pipe = true, s.estimatePipe(verdict)
	s.RestartTimerForResend()
	s.board.Resent(s.HighestAck.Get() + 1)
	if verdict == freshLoss {
		s.Recover = s.HighestSent.Get()
		if s.quickStart.recover(&s.Sender) {
			return
		}
		s.TraceEvent("FAST_RECOVERY")
		s.LastCut = CauseLoss
		s.Halve()
	}
	s.LastCut = CauseLoss
	s.ResendFirst()
}

func (s *Sack) estimatePipe(verdict verdict) int {
	outstanding := s.HighestSent.Get() - s.HighestAck.Get()
	switch {
	case s.pipeFromWindow && verdict == freshLoss:
		return whole(s.CongestionWindow.Get()) - s.duplicateLimit()
	case s.pipeCountsLimited && s.limitedTransmit.Get() != 0:
		return outstanding - 1
	}
	return outstanding - s.duplicateLimit()
}

func (s *Sack) ackInRecovery(ack Ack) {
	s.pipe--
	switch {
	case ack.Number >= s.Recover:
		s.Recover, s.recovering = 0, false
		s.Accept(ack)
		s.FinishIfDone()
		s.forgetLosses()
	case ack.Number > s.HighestAck.Get():
		s.partialAck(ack)
	case !s.afterTimeout && s.updateBoard(ack) && s.DuplicateAcks.Get() > 0:
		s.countDuplicate()
	}
}

func (s *Sack) partialAck(ack Ack) {
	s.HighestAck.Set(ack.Number)
	s.updateBoard(ack)
	if s.resendOnPartialAck {
		s.forceSegment()
		s.forceSegment()
		s.pipe++
		if s.hadPartialAck {
			return
		}
		s.hadPartialAck = true
	} else {
		s.pipe-- // both the lost segment and its retransmission have left
	}
	s.renewTimer(ack)
	s.RTT.Backoff.Set(1)
}

// forceSegment sends the next segment not SACKed, whatever the pipe holds.
func (s *Sack) forceSegment() {
	sequence, _ := s.board.NextMissing(max(s.nextForced, s.HighestAck.Get()+1))
	s.Next.Set(max(s.Next.Get(), sequence))
	s.SendSegment(sequence)
	s.board.Resent(sequence)
	s.nextForced = sequence + 1
}

// TimedOut ends recovery, and forgets the SACKs (RFC 2018 section 8).
func (s *Sack) TimedOut() {
	wasRecovering := s.recovering
	s.DuplicateAcks.Set(0)
	s.recovering, s.afterTimeout = false, true
	s.LastAck, s.Recover = max(s.LastAck, s.HighestAck.Get()), s.HighestSent.Get()
	s.board.Clear()
	s.Sender.TimedOut()
	if wasRecovering { // RFC 5682 section 3
		s.frto.end(&s.Sender)
	}
}

// Transmit sends lost segments and then new ones, while the pipe has room (RFC 6675 section 5, step C).
func (s *Sack) Transmit(burst Burst) {
	if s.Waiting() {
		return
	}
	for window := s.Window(); s.hasRoom(window) && !s.StartWait(burst); {
		sequence, lost := s.board.NextLost()
		switch {
		case lost && s.Recover > 0 && s.fitsReceiver(sequence):
			s.board.Resent(sequence)
			window = s.Window()
		case !lost && s.hasData() && s.newDataFits(window):
			sequence = s.takeNext()
		default:
			return
		}
		s.SendSegment(sequence)
		s.skipPast(sequence)
		s.pipe++
		s.validation.sent(&s.Sender)
		if s.quickStart.approved {
			s.sendTimer.Reset(s.RTT.LatestSeconds() / s.CongestionWindow.Get())
			return
		}
		if !burst.Count() {
			return
		}
	}
}

func (s *Sack) hasRoom(window int) bool {
	switch {
	case s.LastAck+1 >= s.End.Get():
		return false
	case s.recovering:
		return s.pipe < whole(s.CongestionWindow.Get())
	}
	return s.Next.Get() <= s.LastAck+window
}

func (s *Sack) newDataFits(window int) bool {
	if s.recovering {
		return s.fitsReceiver(s.Next.Get())
	}
	return s.Next.Get() <= s.HighestAck.Get()+window
}

func (s *Sender) fitsReceiver(sequence int) bool {
	return sequence <= s.HighestAck.Get()+whole(s.ReceiverWindow)
}
