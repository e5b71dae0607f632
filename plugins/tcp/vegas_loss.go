package tcp

import "math"

// overdue reports whether a segment has been out for longer than the fine timeout.
func (v *Vegas) overdue(sequence int) bool { return v.clock()-v.log.of(sequence).at >= v.fine.timeout }

// duplicate retransmits on the first duplicate ACK if the segment is overdue (section 3.1 of the paper).
func (v *Vegas) duplicate(now float64) {
	switch count := v.countDuplicate(); {
	case count == v.DuplicateLimit || v.overdue(v.LastAck+1):
		if !v.Careful || v.HighestAck.Get() > v.Recover || v.LastCut != CauseTimeout {
			v.fastRetransmit(now)
		}
	case count > v.DuplicateLimit:
		v.CongestionWindow.Add(1)
	}
}

func (v *Vegas) fastRetransmit(now float64) {
	const acksChecked = 2
	lost := *v.log.of(v.LastAck + 1)
	lostAgain := lost.times > 1
	v.LastCut, v.Recover = CauseLoss, v.HighestSent.Get()
	v.suspectAcks = min(acksChecked, v.Next.Get()-v.LastAck)
	v.fine.backOff(lostAgain)
	if lost.at > v.cutAt { // a loss from before the last cut says nothing of the present window
		v.recoveryWindow, v.cutAt = float64(vegasDecrease(v.Window(), lostAgain)), now
		v.CongestionWindow.Set(v.recoveryWindow + float64(v.DuplicateAcks.Get()))
	}
	v.RTT.BackOff()
	v.RestartTimerForResend()
	v.SendSegment(v.LastAck + 1)
	if lost.times == 1 {
		v.DuplicateAcks.Set(v.DuplicateLimit)
	}
}

func vegasDecrease(window int, lostAgain bool) int {
	switch {
	case window <= vegasMinWindow+1:
		return vegasMinWindow
	case lostAgain:
		return window / 2
	}
	return window - window/4
}

// checkForFurtherLoss looks at the first two new ACKs after a retransmission, without waiting for duplicates.
func (v *Vegas) checkForFurtherLoss(next int) {
	if v.suspectAcks <= 0 || !v.overdue(next) {
		v.suspectAcks = 0
		return
	}
	v.suspectAcks--
	v.DuplicateAcks.Set(v.DuplicateLimit)
	v.SendSegment(next)
}

// TimedOut slow-starts from two segments.
func (v *Vegas) TimedOut() {
	if v.AllAcknowledged() && !v.RestartOnIdle {
		return
	}
	v.DuplicateAcks.Set(0)
	v.Recover, v.LastCut = v.HighestSent.Get(), CauseTimeout
	v.RTT.BackOff()
	v.GoBack()
	v.Timeouts.Add(1)
	v.Collapse()
	v.CongestionWindow.Set(vegasMinWindow)
	v.recoveryWindow, v.cutAt = 0, v.clock()
	v.recovery.Transmit(Burst{})
}

// fineTimer is Jacobson's estimator on exact times.
type fineTimer struct {
	latest float64 `ns:"v_rtt_=0" help:"latest exact round-trip time, in seconds"`
	// base is the round-trip time with no queue.
	base float64
	// These are 8 times the mean and 4 times the mean deviation.
	mean8, deviation4 float64
	timeout           float64
	started           bool
}

func (f *fineTimer) reset() { f.started = false }

// start takes the time of an ACK; the first gives the first estimates.
func (f *fineTimer) start(rtt float64) {
	if !f.started {
		*f = fineTimer{latest: rtt, base: rtt, mean8: 8 * rtt, deviation4: rtt, started: true}
		f.timeout = f.estimate()
	}
}

// estimate is the mean and two deviations.
func (f *fineTimer) estimate() float64 { return (f.mean8/4 + f.deviation4) / 2 }

func (f *fineTimer) sample(rtt float64) {
	if rtt <= 0 {
		return
	}
	f.latest, f.base = rtt, min(f.base, rtt)
	miss := rtt - f.mean8/8
	f.mean8 += miss
	f.deviation4 += math.Abs(miss) - f.deviation4/4
	f.timeout = f.estimate() + f.estimate()/16
}

func (f *fineTimer) backOff(lostAgain bool) {
	if lostAgain {
		f.timeout *= 2
	} else {
		f.timeout += f.timeout / 8
	}
}

// sendLog records when, and how often, each segment in the receiver's window was sent.
type sendLog struct {
	records []sendRecord // by sequence number modulo size
	size    int
}

type sendRecord struct {
	at    float64
	times int
}

func neverSent() sendRecord { return sendRecord{at: -1} }

func (l *sendLog) restart(size int) { l.records, l.size = l.records[:0], size }

func (l *sendLog) index(sequence int) int { return sequence % max(l.size, 1) }

func (l *sendLog) of(sequence int) *sendRecord {
	index := l.index(sequence)
	for len(l.records) <= index {
		l.records = append(l.records, neverSent())
	}
	return &l.records[index]
}

func (l *sendLog) note(sequence int, now float64) {
	record := l.of(sequence)
	record.at = now
	record.times++
}

// retire clears the records of segments acknowledged, and returns that of the
// last. ns-2 clears none if they wrap round its array, so that later segments seem resent.
func (l *sendLog) retire(first, last int) sendRecord {
	record := *l.of(last)
	for sequence := first; sequence <= last && l.index(sequence) <= l.index(last); sequence++ {
		*l.of(sequence) = neverSent()
	}
	return record
}
