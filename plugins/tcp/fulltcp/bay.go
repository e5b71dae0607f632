package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Bay is the Reno endpoint that Kathleen Nichols and Van Jacobson used at Bay
// Networks. It has no options and no half-close, and serves one transfer after another.
type Bay struct {
	duplex
	_           unusedByBay
	ackInterval float64 `ns:"interval_=0.1,min=0" help:"seconds between ticks of the clock for delayed ACKs"`

	application bayApplication
	// early is the segments that have come out of order.
	early []segment
	// quickAcksUntil is the sequence number below which no ACK is delayed.
	quickAcksUntil int
	// serving is set by a server's reply, after which the endpoint closes and listens again.
	serving          bool
	synSent, finSent bool
	// heardData lets the window grow.
	heardData bool
	// timedOutLast is set if a timeout, and not duplicate ACKs, began the last recovery.
	timedOutLast bool
}

// Init starts the endpoint.
func (b *Bay) Init([]sdk.Word) error {
	b.Type = tcp.TypeData
	b.retransmitTimer = b.NewTimer(b.whileOpen(b.timedOut))
	b.sendTimer = b.NewTimer(b.whileOpen(b.sendForced))
	b.ackClock = b.NewTimer(b.whileOpen(b.ackClockTicked))
	// ns-2 resets a new endpoint twice, and each reset draws a random number.
	b.Reset()
	b.Reset()
	return nil
}

func (b *Bay) whileOpen(action func()) func() {
	return func() {
		if b.state != closed && b.state != listening {
			action()
		}
	}
}

// Reset forgets the connection and its counters.
func (b *Bay) Reset() {
	b.retransmitTimer.Stop()
	b.sendTimer.Stop()
	b.Connection.Reset()
	b.HighestAck.Set(0)
	b.forgetSequence()
	b.serving = false
}

func (b *Bay) forgetSequence() {
	b.Next.Set(b.iss)
	b.expected, b.acknowledged, b.quickAcksUntil = 0, 0, 0
	b.ackNow, b.ackSoon, b.synSent, b.finSent, b.heardData = false, false, false, false, false
}

// recycle prepares for the next transfer.
func (b *Bay) recycle() {
	b.retransmitTimer.Stop()
	b.RTT.Forget()
	b.useFirstWindow(b.FirstWindow)
	b.HighestAck.Set(0)
	b.SlowStartThreshold.Set(int(b.ReceiverWindow))
	b.HighestSent.Set(b.iss)
	b.forgetSequence()
	b.Recover, b.timedOutLast, b.early = 0, false, b.early[:0]
}

func (b *Bay) useFirstWindow(segments float64) {
	b.FirstWindow, b.AverageWindow = segments, segments/2
	b.CongestionWindow.Set(segments)
}

// Listen waits for a connection.
func (b *Bay) Listen() { b.state, b.Type = listening, tcp.TypeData }

// Close ends the connection.
func (b *Bay) Close() {
	switch b.state {
	case listening, synSent:
		b.state = closed
	case synReceived, established:
		b.state = finWait1
		b.sendForced()
	}
}

// WriteSegments queues so many full segments, and opens a connection if there is none.
func (b *Bay) WriteSegments(count int) {
	b.End.Add(b.bytesIn(count))
	switch {
	case b.state == closed:
		b.open()
	case b.state == established:
		b.sendAllowed()
	case b.state > established:
		b.Warnf("it was given data while its connection is closing")
	}
}

// writeForApplication queues a request or a reply, and reports whether the state allows one.
func (b *Bay) writeForApplication(bytes int, isReply bool) bool {
	b.serving = isReply
	switch b.state {
	case closed:
		b.End.Set(b.iss + bytes)
		b.recycle()
		b.open()
	case established:
		b.End.Add(bytes)
	default:
		return false
	}
	return true
}

func (b *Bay) open() {
	b.state = synSent
	b.sendAt(b.iss, routine)
	if !b.dataOnSyn {
		b.End.Add(1) // for the SYN, which never has data
	}
}

// SendMessage is one-way TCP's, as in ns-2: it opens no connection, and queues one byte for each packetSize_.
func (b *Bay) SendMessage(m sdk.Message) {
	switch {
	case m.Bytes == -1:
		b.extend(endlessData - b.End.Get())
	case b.SegmentSize <= 0:
		b.Failf("packetSize_ is %d, so data cannot be cut into segments", b.SegmentSize)
	default:
		b.extend((m.Bytes + b.SegmentSize - 1) / b.SegmentSize)
	}
}

func (b *Bay) extend(bytes int) {
	if b.state == closed {
		b.Warnf("it sends without opening a connection; use `advance`, or Agent/BayTcpApp/FtpClient")
	}
	b.End.Add(bytes)
	b.sendAllowed()
}

// PayloadSize is the unit of SendMessage.
func (b *Bay) PayloadSize() int { return b.SegmentSize }
