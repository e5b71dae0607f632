package fulltcp

// Delayed ACKs (RFC 9293 section 3.8.6.3) wait for a clock that ticks at
// multiples of interval_ from the first arrival on, as BSD's fast timer does.

func (d *duplex) startAckClock(interval float64) {
	if interval > 0 && !d.ackClock.Pending() {
		nextTick := float64(int(d.Now()/interval) + 1)
		d.ackClock.Reset(float64(interval*nextTick) - d.Now())
	}
}

// ripenAck makes a delayed ACK due, and reports whether there was one.
func (d *duplex) ripenAck() bool {
	owed := d.ackSoon
	d.ackNow, d.ackSoon = d.ackNow || owed, false
	return owed
}

// ackDue reports whether an ACK must go now, given how many bytes may wait for one.
func (d *duplex) ackDue(bytes int) bool { return d.ackNow || d.expected-d.acknowledged >= bytes }

func (e *Endpoint) ackClockTicked() {
	if e.state == listening {
		return
	}
	if e.ripenAck() {
		e.transmit(burst{forced: true})
	}
	if e.ackInterval > 0 {
		e.ackClock.Reset(e.ackInterval)
	}
}

func (e *Endpoint) owesAck() bool {
	if e.quickAckBytes > 0 && e.expected-e.irs < e.quickAckBytes {
		return e.ackDue(e.mss)
	}
	return e.ackDue(e.segmentsPerAck * e.mss)
}
