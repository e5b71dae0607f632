package fulltcp

// sendAt sends the segment that begins at sequence, if there is data worth sending
// or an ACK, SYN or FIN is due. It returns the sequence numbers that it took.
func (e *Endpoint) sendAt(sequence int, why purpose) int {
	e.settleSizes()
	out := e.departureAt(sequence, e.state.controlBits())
	e.fill(&out)
	e.restartAfterIdle(&out)
	e.markEndOfData(&out)
	if !e.worthSending(&out) && !e.owesAck() && !e.finNext && !out.bits.has(syn|fin) {
		return 0
	}
	e.addECNBits(&out)
	e.addPendingFin(&out)
	out.ack = e.expected
	e.emit(out.segment, why)
	e.ackNow, e.ackSoon = false, false
	e.track(&out)
	return out.occupied()
}

// settleSizes makes packetSize_ agree with segsize_, or the reverse if that is 0.
func (e *Endpoint) settleSizes() {
	if e.mss != 0 {
		e.SegmentSize = e.mss + e.HeaderBytes()
		return
	}
	if e.SegmentSize <= e.HeaderBytes() {
		e.Failf("segsize_ is 0 and packetSize_ (%d) leaves no room after the headers; set segsize_", e.SegmentSize)
	}
	e.mss = e.SegmentSize - e.HeaderBytes()
}

// fill gives out as much data as the queue, the window and the segment size allow.
func (e *Endpoint) fill(out *departure) {
	oldest := e.HighestAck.Get()
	queued := e.End.Get() - oldest + 1
	if oldest == nothingYet {
		oldest, queued = e.iss, e.End.Get()-e.iss
	}
	if e.endless {
		queued = endlessData
	}
	usable := queued
	if !e.byPipe {
		usable = min(queued, e.windowBytes())
	}
	opening := out.sequence == e.iss
	if !opening || e.dataOnSyn {
		out.length = max(0, min(usable-(out.sequence-oldest), e.mss))
	}
	if queued == 0 && e.signalWhenEmpty && !opening {
		e.signalWhenEmpty = false
		e.Self().Call("done_data")
	}
}

// endlessData stands for an amount that has no end.
const endlessData = 1 << 30

// restartAfterIdle is RFC 5681 section 4.1.
func (e *Endpoint) restartAfterIdle(out *departure) {
	if e.RestartOnIdle && out.quiet && out.length > 0 && e.lastData != never && e.RTT.Since(e.lastData, e.Now()) > e.RTT.Estimate {
		e.ShrinkTo(float64(int(e.FirstWindow)))
	}
}

// markEndOfData pushes the segment that empties the queue, and keeps the FIN off any other.
func (e *Endpoint) markEndOfData(out *departure) {
	opening := out.sequence == e.iss
	bareSyn := opening && out.length == 0
	out.empties = !e.endless && (bareSyn || out.sequence+out.length > e.End.Get())
	if out.empties || bareSyn {
		out.bits |= psh
	}
	if !out.empties {
		out.bits &^= fin
	} else if !opening {
		e.Idle()
		e.finNext = e.finNext || e.closeWhenEmpty && out.quiet
	}
}

func (e *Endpoint) addPendingFin(out *departure) {
	if e.finNext && e.state != closed && e.state <= established {
		out.bits |= fin
		e.state = finWait1
	}
	e.finNext = false
}

// emit sends a segment with its options and marks.
func (e *Endpoint) emit(out segment, why purpose) {
	p, header := e.newPacket(out)
	e.stamp(header)
	p.Flags |= e.ecnMarks(out)
	headerBytes := e.HeaderBytes()
	if e.sack != nil {
		headerBytes += e.sack.addOption(p)
	}
	if out.length > 0 {
		e.lastData = e.Now()
	}
	e.acknowledged = out.ack
	e.launch(p, headerBytes, why)
}

// track times a segment that has gone, and guards it with the timer (RFC 6298 (5.1)).
func (e *Endpoint) track(out *departure) {
	occupied := out.occupied()
	if occupied > 0 && !out.repeated {
		e.ECN.Announce = false
	}
	if end := out.sequence + occupied; end > e.HighestSent.Get() {
		e.HighestSent.Set(end)
		if timed := &e.RTT.Timed; !timed.Active && !e.RTT.Timestamps {
			timed.Active, timed.Sequence, timed.Sent = true, out.sequence, e.Now()
		}
	}
	if occupied > 0 && !e.retransmitTimer.Pending() {
		e.restartTimer()
	}
}
