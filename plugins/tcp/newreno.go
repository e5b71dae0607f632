package tcp

// NewReno stays in fast recovery until all that was in flight at the loss is
// acknowledged, and repairs one more loss for each partial ACK (RFC 6582).
type NewReno struct {
	Reno
	useHoe         int `ns:"newreno_changes_=0" help:"1 uses Hoe's changes: ssthresh_ from the first ACKs, and new data for every second duplicate"`
	impatient      int `ns:"newreno_changes1_=1" help:"1 restarts the timer only for the first partial ACK; 0 for each"`
	deflatePartly  int `ns:"partial_window_deflation_=1" help:"1 deflates the window by what a partial ACK covers; 0 deflates it fully"`
	avoidExitBurst int `ns:"exit_recovery_fix_=0" help:"1 leaves fast recovery with a window no larger than the data in flight"`

	hadPartialAck bool
	pair          ackPair
}

// Acknowledged takes an ACK.
func (n *NewReno) Acknowledged(ack Ack) {
	if pipe, known := n.pair.note(&n.Sender); known && n.useHoe > 0 {
		n.SlowStartThreshold.Set(min(n.SlowStartThreshold.Get(), pipe))
	}
	if !n.Admit(ack) {
		return
	}
	switch {
	case ack.Number == n.LastAck:
		n.frto.duplicateAck(&n.Sender)
		if n.takeLossNotice(ack) {
			return
		}
		n.duplicate(n.fastRetransmit, n.inflate)
	case ack.Number < n.LastAck:
	case ack.Number < n.Recover && n.LastCut == CauseLoss:
		n.partialAck(ack)
	default:
		n.fullAck(ack)
	}

	const burstInRecovery = 2
	switch {
	case !n.clocksOut(ack), n.awaitingDuplicates():
	case n.DuplicateAcks.Get() == 0:
		n.SendAllowed()
	case n.useHoe == 0:
		n.recovery.Transmit(Burst{Limit: burstInRecovery})
	}
}

// fastRetransmit is section 3.2, step 2.
func (n *NewReno) fastRetransmit() {
	switch n.judge() {
	case echoOfResend:
	case lossAfterECN:
		n.RestartTimerForResend()
		n.enterRecovery()
	case freshLoss:
		n.Recover = n.HighestSent.Get()
		n.RestartTimerForResend()
		if !n.quickStart.recover(&n.Sender) {
			n.TraceEvent("NEWRENO_FAST_RETX")
			n.LastCut = CauseLoss
			n.Halve()
			n.enterRecovery()
		}
	}
}

// judge adds the ways in section 4 to tell a new loss from the echo of a retransmission.
func (n *NewReno) judge() verdict {
	acked, verdict := n.HighestAck.Get(), n.judgeDuplicates()
	if n.Careful && n.lessCareful && acked == n.Recover {
		return freshLoss
	}
	byTimestamp := n.keepStamps && acked != nothingYet && n.stamps.get(acked) == n.lastEchoed
	byAcks := n.ackHeuristic && n.CongestionWindow.Get() > 1 && acked-n.previousAck <= n.DuplicateLimit
	if verdict == echoOfResend && (byTimestamp || byAcks) {
		return freshLoss
	}
	return verdict
}

func (n *NewReno) inflate() {
	n.TraceEvent("NEWRENO_FAST_RECOVERY")
	n.Inflation++
	if n.useHoe > 0 && n.DuplicateAcks.Get()%2 == 1 {
		n.SendSegment(n.takeNext())
	}
}

// fullAck is step 3 for an ACK that ends recovery, and takes ordinary ACKs too.
func (n *NewReno) fullAck(ack Ack) {
	if n.Inflation > 0 {
		n.deflate()
		if n.avoidExitBurst != 0 {
			inFlight := n.HighestSent.Get() - ack.Number
			n.CongestionWindow.Set(float64(min(n.SlowStartThreshold.Get(), inFlight+1)))
		}
	}
	n.hadPartialAck = false
	n.AcceptAndGrow(ack)
}

// partialAck is step 3 for an ACK that shows the next hole.
func (n *NewReno) partialAck(ack Ack) {
	if n.impatient == 0 || !n.hadPartialAck {
		n.hadPartialAck = true
		n.renewTimer(ack)
	}
	n.deflateBy(ack.Number - n.LastAck)
	n.slideTo(ack.Number)
	if n.RTT.Timed.Finish(ack.Number) {
		n.RTT.Backoff.Set(1)
	}
	n.ResendFirst()
}

// deflateBy takes back the segments acknowledged, and adds one for the retransmission that has left.
func (n *NewReno) deflateBy(acknowledged int) {
	if n.deflatePartly == 0 {
		n.Inflation = 0
		return
	}
	fromInflation := min(acknowledged, n.Inflation)
	n.Inflation += 1 - fromInflation
	n.CongestionWindow.Add(float64(fromInflation - acknowledged))
	n.raiseWindowTo(1)
}

// ackPair estimates the path's capacity from the first round trip and the gap
// between the next two ACKs (Hoe, "Improving the Start-up Behavior of a Congestion Control Scheme for TCP", 1996).
type ackPair struct {
	acks                int
	roundTrip, secondAt float64
}

// note takes an ACK. The third gives the number of segments that fill the path.
func (a *ackPair) note(s *Sender) (segments int, known bool) {
	switch a.acks++; a.acks {
	case 1:
		a.roundTrip = s.Now() - s.firstSent
	case 2:
		a.secondAt = s.Now()
	case 3:
		size := float64(s.SegmentSize)
		bandwidth := size / (s.Now() - a.secondAt)
		return whole(a.roundTrip * bandwidth / size), true
	}
	return 0, false
}
