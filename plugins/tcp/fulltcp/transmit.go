package fulltcp

// burst is one chance to send.
type burst struct {
	// forced lets the first segment go even if the window has no room for data.
	forced bool
	// limit is the most segments to send; 0 is no limit.
	limit int
	why   purpose
}

// sendOrder chooses the data to send.
type sendOrder interface {
	next() int
	allows(sequence int) bool
	sent(sequence, count int)
}

// inSequence sends from SND.NXT while the window lasts.
type inSequence struct {
	*Endpoint
}

func (o inSequence) next() int { return o.Next.Get() }

func (o inSequence) allows(sequence int) bool {
	return sequence < o.HighestAck.Get()+o.windowBytes() && (o.endless || sequence < o.End.Get())
}

func (inSequence) sent(int, int) {}

func (e *Endpoint) sendAllowed() { e.transmit(burst{limit: e.MaxBurst}) }

func (e *Endpoint) sendForced() { e.transmit(burst{forced: true, limit: e.MaxBurst}) }

func (e *Endpoint) sendRepairs() { e.transmit(burst{limit: e.MaxBurst, why: repair}) }

func (e *Endpoint) acknowledgeNow() {
	e.ackNow = true
	e.sendForced()
}

// waitEnded follows the wait of overhead_, and a timeout. ns-2 counts both as retransmissions.
func (e *Endpoint) waitEnded() {
	if e.state != listening {
		e.transmit(burst{forced: true, limit: e.MaxBurst, why: repair})
	}
}

// transmit sends segments while there is reason to.
func (e *Endpoint) transmit(b burst) {
	if !b.forced && e.sendTimer.Pending() {
		return
	}
	for count := 1; ; count++ {
		sequence := e.order.next()
		if !b.forced && (!e.order.allows(sequence) || e.startWait()) {
			return
		}
		occupied := e.sendAt(sequence, b.why)
		if occupied == 0 {
			return
		}
		// SND.NXT stays on the FIN. While opening or closing, one segment goes at a time.
		bits := e.state.controlBits()
		if bits.has(fin) {
			occupied--
		}
		e.noteSent(sequence, occupied)
		if bits.has(syn|fin) || b.limit != 0 && count >= b.limit {
			return
		}
		b.forced = false
	}
}

func (e *Endpoint) noteSent(sequence, count int) {
	e.order.sent(sequence, count)
	if sequence == e.Next.Get() {
		e.Next.Add(count)
	}
	e.pipe += count
}
