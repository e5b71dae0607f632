package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Listen is a passive OPEN (RFC 9293 section 3.10.1). From now on the endpoint's packets have the type ack.
func (e *Endpoint) Listen() { e.state, e.Type = listening, tcp.TypeAck }

// SendMessage is SEND (section 3.10.2). The flag MSG_EOF closes the connection
// after the data, and DAT_EOF calls the script's done_data.
func (e *Endpoint) SendMessage(m sdk.Message) {
	e.closeWhenEmpty = e.closeWhenEmpty || m.Flags == "MSG_EOF"
	e.signalWhenEmpty = e.signalWhenEmpty || m.Flags == "DAT_EOF"
	if m.Bytes == -1 {
		e.endless, m.Bytes = true, 0
	}
	e.Write(m.Bytes)
}

// WriteSegments is Write for so many full segments.
func (e *Endpoint) WriteSegments(count int) { e.Write(e.bytesIn(count)) }

// Write queues bytes, and opens a connection if there is none. One that is closing takes no more.
func (e *Endpoint) Write(bytes int) {
	switch e.state {
	case closed, listening:
		e.open(bytes)
	case synSent, synReceived, established:
		e.End.Set(max(e.End.Get(), e.iss))
		e.End.Add(bytes)
	}
	if e.state == established {
		e.sendAllowed()
	}
}

// open is an active OPEN. End is the number of the last byte queued.
func (e *Endpoint) open(bytes int) {
	e.Reset()
	e.End.Set(e.iss + bytes)
	e.state = synSent
	e.noteSent(e.iss, e.sendAt(e.iss, routine))
}

// Close is CLOSE (section 3.10.4), except that data not yet sent is given up.
func (e *Endpoint) Close() {
	e.End.Set(e.HighestSent.Get() - 1)
	e.endless = false
	switch e.state {
	case closed, listening:
		e.stopTimers()
		e.state = closed
		e.reportDone()
	case synSent:
		e.closeInto(closed)
	case synReceived, established:
		e.closeInto(finWait1)
	case closeWait, lastAck:
		e.closeInto(lastAck)
	}
}

func (e *Endpoint) closeInto(next state) {
	e.state, e.userClosed = next, true
	e.sendForced()
}

func (e *Endpoint) reportDone() { e.Self().Call("done") }
