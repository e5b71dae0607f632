package fulltcp

import "nsgo/sdk"

// lossRecovery is what tells one kind of endpoint from another.
type lossRecovery interface {
	// repairLoss acts on the duplicate ACK that signals a loss.
	repairLoss()
	// partialAck follows a new ACK that leaves data from before the loss outstanding, and fullAck any other.
	partialAck()
	fullAck()
}

// checkAck is the fifth step of RFC 9293 section 3.10.7.4. It reports whether the segment goes on.
func (e *Endpoint) checkAck(in *arrival) bool {
	if e.state == synReceived && !e.completePassiveOpen(in) {
		return false
	}
	e.noteCongestion(in)
	e.noteSacks(in)
	isNew := in.ack > e.HighestAck.Get()
	if e.recovering && (isNew || in.length == 0) {
		e.pipe -= e.mss
	}
	if isNew {
		return e.takeNewAck(in)
	}
	return e.takeOldAck(in)
}

func (e *Endpoint) noteSacks(in *arrival) {
	if e.sack != nil {
		e.sack.record(in)
	} else if in.sackCount > 0 {
		e.warnOnce(sackMismatch, "it ignores the SACK blocks that its peer sends; use Agent/TCP/FullTcp/Sack at both ends")
	}
}

// takeOldAck counts duplicate ACKs (RFC 5681 section 3.2).
func (e *Endpoint) takeOldAck(in *arrival) bool {
	switch {
	case !e.bare(in):
		if e.dataEndsDupacks {
			e.endRecovery()
		}
	case !e.repeatsLastAck(in):
		e.DuplicateAcks.Set(0)
	case e.countDuplicate() == e.lossThreshold:
		e.recovering = true
		e.recovery.repairLoss()
		return false
	case e.DuplicateAcks.Get() > e.lossThreshold:
		if e.inflates {
			e.CongestionWindow.Add(1)
		}
		e.sendRepairs()
		return false
	}
	return true
}

func (e *Endpoint) endRecovery() {
	e.recovering = false
	e.DuplicateAcks.Set(0)
}

func (e *Endpoint) takeNewAck(in *arrival) bool {
	if in.ack > e.HighestSent.Get() {
		e.explain(in, "it acknowledges what was never sent")
		e.acknowledgeNow()
		return false
	}
	e.slideAndSample(in)
	partial := e.recovering && in.ack < e.Recover
	if partial {
		e.recovery.partialAck()
	} else {
		e.recovery.fullAck()
	}
	if in.echoes() && !in.bits.has(syn) {
		e.takeEcho()
	}
	if in.found == established && (!partial || e.growOnPartialAck) && (!e.ECN.Agreed || !in.echoes()) {
		e.OpenWindow()
	}
	return in.ack != e.HighestSent.Get() || e.allAcknowledgedBy(in)
}

// allAcknowledgedBy moves a closing connection on, and reports whether the segment goes on.
func (e *Endpoint) allAcknowledgedBy(in *arrival) bool {
	before := e.state
	e.state = before.afterFinAcknowledged()
	switch before {
	case lastAck:
		e.reportDone()
		e.Reset()
		return false
	case finWait1, closing:
		e.stopTimers()
	}
	in.answer = before != finWait1
	return true
}

func (e *Endpoint) slideAndSample(in *arrival) {
	e.slideTo(in.ack)
	if in.marks.Has(sdk.NoTimestamp) {
		return
	}
	if e.RTT.Timestamps {
		e.keepStamp(in)
		e.RTT.Sample(in.echoed, e.Now())
	} else if lastByte := in.ack - 1; e.RTT.Timed.Finish(lastByte) {
		e.RTT.Sample(e.RTT.Timed.Sent, e.Now())
	}
	e.EndBackoff(in.echoes())
}
