package tcp

// Fack takes all below the highest SACKed segment as having left the network
// (Mathis and Mahdavi, "Forward Acknowledgment", 1996).
type Fack struct {
	Sender
	dampSlowStart bool `ns:"ss-div4_=false" help:"quarter the window for a loss in slow start (overdamping)"`
	rampDown      bool `ns:"rampdown_=false" help:"bring the window down over a round trip, not at once"`

	board fackBoard
	// forward is snd.fack, the highest segment known to have arrived.
	forward int
	// resending is retran_data, the retransmissions in flight.
	resending  int
	recovering bool
	// stalled is set when a retransmission is lost too; the sender then waits for the timer.
	stalled bool
	// rampSlope is how much of the overshoot goes with each segment that leaves.
	rampSlope float64
}

// Reset begins a new incarnation of the connection.
func (f *Fack) Reset() {
	f.board.clear()
	f.Sender.Reset()
}

// Acknowledged takes an ACK. ns-2's FACK neither counts ACKs nor refuses those of an earlier incarnation.
func (f *Fack) Acknowledged(ack Ack) {
	f.readSignals(ack)
	if f.recovering {
		f.ackInRecovery(ack)
		f.SendAllowed()
		return
	}
	switch {
	case ack.Number > f.LastAck && len(ack.Sacks()) == 0:
		f.Accept(ack)
		f.OpenWindow()
		f.FinishIfDone()
		f.forward = f.LastAck
		f.forgetLosses()
	case ack.Number >= f.LastAck:
		f.updateBoard(ack)
		f.acceptWithHoles(ack)
		f.moveForward(ack)
		if f.DuplicateAcks.Set(f.forward - f.LastAck - 1); f.DuplicateAcks.Get() >= f.DuplicateLimit {
			f.enterRecovery()
		}
	}
	if f.DuplicateAcks.Get() == 0 {
		f.SendAllowed()
	}
}

func (f *Fack) updateBoard(ack Ack) { f.resending -= f.board.update(f.HighestAck.Get(), ack.Sacks()) }

func (f *Fack) forgetLosses() {
	f.board.clear()
	f.stalled, f.resending, f.overshoot = false, 0, 0
}

// acceptWithHoles takes a sample from the ACK's timestamp, even if it acknowledges nothing new.
func (f *Fack) acceptWithHoles(ack Ack) {
	f.slideTo(ack.Number)
	f.forward = max(f.forward, ack.Number)
	f.HighestSent.Set(max(f.HighestSent.Get(), ack.Number))
	f.renewTimer(ack)
	if f.RTT.Timed.Finish(ack.Number) {
		f.RTT.Backoff.Set(1)
	}
	f.RTT.Sample(ack.header.Echoed, f.Now())
	if f.RTT.EchoEndsBackoff {
		f.RTT.Backoff.Set(1)
	}
	f.UpdateAverageWindow()
	f.FinishIfDone()
}

// moveForward returns how far the ACK's blocks move snd.fack.
func (f *Fack) moveForward(ack Ack) int {
	before := f.forward
	for _, block := range ack.Sacks() {
		f.forward = max(f.forward, int(block.End)-1)
	}
	f.skipPast(f.forward)
	return f.forward - before
}

func (f *Fack) enterRecovery() {
	f.Recover, f.LastCut, f.rampSlope = f.Next.Get(), CauseLoss, 0.5
	if window := f.CongestionWindow.Get(); f.dampSlowStart && window <= float64(f.SlowStartThreshold.Get())+0.5 {
		f.CongestionWindow.Set(window / 2)
		f.rampSlope = 0.75
	}
	f.Collapse() // the paper halves the window; ns-2 slow-starts to that half during recovery
	if f.rampDown {
		f.overshoot = float64(f.Next.Get()-f.forward-1) * f.rampSlope
	}
	f.RestartTimerForResend()
	f.recovering = true
	f.noteResend(f.LastAck + 1)
	f.ResendFirst()
}

func (f *Fack) noteResend(sequence int) {
	f.board.resent(sequence, f.Next.Get())
	f.resending++
}

func (f *Fack) ackInRecovery(ack Ack) {
	f.acceptWithHoles(ack)
	if left := f.moveForward(ack); left > 0 && f.rampDown {
		f.overshoot = max(f.overshoot-float64(float64(left)*f.rampSlope), 0)
	}
	f.updateBoard(ack)
	if f.board.findLostResends(ack.Sacks()) {
		f.stalled = true
	}
	f.OpenWindow()
	if len(ack.Sacks()) == 0 && f.LastAck >= f.Recover {
		f.recovering = false
		f.forgetLosses()
		f.DuplicateAcks.Set(0)
	}
}

// TimedOut slow-starts, but leaves a recovery that has begun to run to its end.
func (f *Fack) TimedOut() {
	if f.AllAcknowledged() && !f.RestartOnIdle {
		return
	}
	f.board.clear()
	f.stalled, f.resending, f.LastCut = false, 0, CauseTimeout
	f.LastAck = max(f.LastAck, f.HighestAck.Get())
	if f.merelyIdle() {
		f.ShrinkTo(float64(whole(f.FirstWindow)))
	} else {
		f.Collapse()
	}
	if !f.AllAcknowledged() {
		f.RTT.BackOff()
	}
	f.RestartTimerForResend()
	f.forward = f.LastAck
	f.Next.Set(f.LastAck + 1)
	f.recovery.Transmit(Burst{})
}

// Transmit sends holes and then new data, while awnd, the data in the network, is below the window.
func (f *Fack) Transmit(burst Burst) {
	if f.Waiting() {
		return
	}
	for !f.stalled && f.Next.Get()-f.forward+f.resending <= f.Window() && !f.StartWait(burst) {
		sequence, lost := f.board.nextLost()
		switch {
		case lost:
			f.noteResend(sequence)
		case f.hasData() && (!f.recovering || f.fitsReceiver(f.Next.Get())):
			sequence = f.takeNext()
		default:
			return
		}
		f.SendSegment(sequence)
		f.skipPastHole(sequence)
		if !burst.Count() {
			return
		}
	}
}

// skipPastHole deals with a hole that lies beyond the next new segment, which ns-2 reports on standard output.
func (f *Fack) skipPastHole(sequence int) {
	if sequence >= f.Next.Get() {
		f.Stdout().Printf("Hit a strange case 2.\n")
		f.skipPast(sequence)
	}
}
