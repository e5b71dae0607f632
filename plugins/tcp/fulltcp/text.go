package fulltcp

import "nsgo/sdk"

// takeText is the seventh and eighth steps of RFC 9293 section 3.10.7.4.
func (e *Endpoint) takeText(in *arrival) {
	finished := in.bits.has(fin)
	if in.length <= 0 && !finished || !e.state.takesText() {
		return
	}
	if in.sequence == e.expected && e.early.empty() {
		e.takeInOrder(in.length)
		in.answer = e.owesAck()
	} else {
		finished = e.reassemble(in)
		e.ackNow = true // RFC 5681 section 4.2
	}
	if finished {
		e.takeFin()
	}
}

func (e *Endpoint) takeInOrder(bytes int) {
	e.ackSoon = true
	e.expected += bytes
	e.deliver(bytes)
}

func (e *Endpoint) deliver(bytes int) {
	if bytes > 0 {
		e.Deliver(sdk.Message{Bytes: bytes})
	}
}

// reassemble files a segment, delivers what is then in order, and reports whether that ends with the FIN.
func (e *Endpoint) reassemble(in *arrival) (finished bool) {
	before := e.expected
	run := e.early.add(span{start: in.sequence, end: in.sequence + max(in.length+in.miscount, 0), final: in.bits.has(fin)})
	if run.start <= before {
		e.expected = run.end
	}
	if in.sequence == before {
		finished = e.early.removeBelow(e.expected)
	}
	e.deliver(e.expected - before)
	return finished
}

func (e *Endpoint) takeFin() {
	if e.state.takesText() { // the application, given the data, may have closed
		e.ackNow = true
		e.expected++
	}
	if e.state == finWait2 {
		e.stopTimers()
	}
	e.state = e.state.afterFin()
}
