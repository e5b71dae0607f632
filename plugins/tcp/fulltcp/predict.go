package fulltcp

// takePredicted is header prediction (Jacobson, 1990; RFC 7323 section 5.6), and reports whether it
// dealt with the segment. It shows in results: a predicted ACK does not open a window that is already full.
func (e *Endpoint) takePredicted(in *arrival) bool {
	if e.noPrediction || !e.isRoutine(in) {
		return false
	}
	e.noteStamp(in)
	e.noteCongestion(in)
	if in.length == 0 {
		return e.takePredictedAck(in)
	}
	return e.takePredictedData(in)
}

func (e *Endpoint) isRoutine(in *arrival) bool {
	return e.state == established && in.bits&(syn|fin|ack) == ack && in.sequence == e.expected &&
		e.Next.Get() == e.HighestSent.Get() &&
		!e.stampIsOld(in) && in.sackCount == 0 && (!e.ECN.Enabled || !in.echoes())
}

func (e *Endpoint) takePredictedAck(in *arrival) bool {
	if in.ack <= e.HighestAck.Get() || in.ack >= e.HighestSent.Get() || e.recovering || e.CongestionWindow.Get() < e.ReceiverWindow {
		return false
	}
	e.slideAndSample(in)
	e.sendAllowed()
	return true
}

func (e *Endpoint) takePredictedData(in *arrival) bool {
	if in.ack != e.HighestAck.Get() || !e.early.empty() {
		return false
	}
	e.takeInOrder(in.length)
	if e.owesAck() {
		e.sendForced()
	}
	return true
}
