package fulltcp

import "nsgo/sdk"

// Receive is SEGMENT ARRIVES (RFC 9293 section 3.10.7).
func (e *Endpoint) Receive(p *sdk.Packet) {
	in := e.unpack(p)
	if e.state == closed {
		e.arriveClosed(&in)
		return
	}
	if e.state != listening {
		e.noteFirstStamp(&in)
	}
	e.startAckClock(e.ackInterval)
	if !e.takePredicted(&in) && e.accept(&in) {
		e.takeText(&in)
		e.respond(&in)
	}
}

// arriveClosed stands in for TIME-WAIT: a FIN that comes again is acknowledged again.
func (e *Endpoint) arriveClosed(in *arrival) {
	if in.bits.has(fin) {
		e.acknowledgeNow()
	} else {
		e.explain(in, "a segment for no connection")
	}
}

// accept acts on all but the text and FIN of a segment, and reports whether those are to be taken.
func (e *Endpoint) accept(in *arrival) bool {
	switch {
	case e.state == listening:
		return e.arriveListening(in)
	case e.state == synSent:
		return e.arriveSynSent(in)
	case e.state == lastAck && in.bits.has(fin):
		return false // our own FIN, when it is sent again, will answer it
	}
	return e.checkSequence(in) && e.checkBits(in) && e.checkAck(in)
}

// checkSequence is the first step of section 3.10.7.4. The receive window has no upper edge.
func (e *Endpoint) checkSequence(in *arrival) bool {
	if e.failsPAWS(in) {
		e.explain(in, "its timestamp is too old")
		e.acknowledgeNow()
		return false
	}
	if in.sequence < e.expected && (in.bits.has(syn) || in.length > 0) {
		if in.bits.has(syn) {
			in.bits &^= syn
			in.sequence++
			in.miscount = -1 // ns-2 takes the SYN for a byte of data
		}
		in.dropOverlap(e.expected - in.sequence)
		e.ackNow = e.ackNow || in.duplicate
	}
	e.noteStamp(in)
	return true
}

// checkBits is the fourth step, and the start of the fifth.
func (e *Endpoint) checkBits(in *arrival) bool {
	switch {
	case in.bits.has(syn):
		return e.refuse(in, "a new SYN")
	case in.bits.has(ack):
		return true
	case e.state != synReceived: // where a SYN that comes again is normal
		e.explain(in, "it has no ACK")
	}
	return false
}

// refuse sends what would be a reset if ns-2 had the RST bit (section 3.5.2), and returns false.
func (e *Endpoint) refuse(in *arrival, problem string) bool {
	e.explain(in, problem)
	reply := segment{sequence: in.ack}
	if !in.bits.has(ack) {
		reply = segment{ack: in.sequence + in.length, bits: ack}
		if in.bits.has(syn) {
			reply.ack-- // the RFC adds one
		}
	}
	e.emit(reply, routine)
	return false
}

// respond sends what the segment has made due or possible, and ends a connection that is over.
func (e *Endpoint) respond(in *arrival) {
	if in.answer || e.ackNow {
		e.sendForced()
	} else if e.endless || e.End.Get() >= e.HighestAck.Get() {
		e.sendAllowed()
	}
	if e.state == closeWait && !e.halfClose && e.AllAcknowledged() {
		e.Close()
	}
	if e.state == closed {
		e.reportDone()
	}
}
