package tcp

import "nsgo/sdk"

// Vegas keeps a few segments queued in the network, judging by the round-trip
// time, and retransmits by a fine clock (Brakmo and Peterson, "TCP Vegas", 1995).
// As in ns-2 it has no SYN, header bytes, ECN or limited transmit.
type Vegas struct {
	Sender
	alpha int `ns:"v_alpha_=1" help:"the window grows while fewer segments than this are queued"`
	beta  int `ns:"v_beta_=3" help:"the window shrinks while more segments than this are queued"`
	gamma int `ns:"v_gamma_=1" help:"slow start ends when more segments than this are queued"`

	fine  fineTimer
	log   sendLog
	round vegasRound
	// growth is added to the window for each ACK of this round.
	growth float64
	// holdRound is set in every second round of slow start, where the window stays as it is.
	holdRound bool
	// rate is the throughput of the last round, in segments a second.
	rate float64

	// suspectAcks is how many more new ACKs are to be checked for a further loss.
	suspectAcks int
	// recoveryWindow is the window without its inflation, and cutAt when it was set.
	recoveryWindow, cutAt float64
}

// vegasRound is one round trip: from sending a marked segment to its ACK.
type vegasRound struct {
	marked  int
	began   float64
	samples int
	sum     float64
}

const vegasMinWindow = 2

// clock is the time since the first segment was sent.
func (v *Vegas) clock() float64 { return v.Now() - v.firstSent }

// Init resets twice, since ns-2's Vegas takes two numbers from the random stream when it is made.
func (v *Vegas) Init(args []sdk.Word) error {
	err := v.Sender.Init(args)
	v.Reset()
	return err
}

// Reset begins a new incarnation of the connection.
func (v *Vegas) Reset() {
	v.fine.reset()
	v.round, v.growth, v.holdRound, v.suspectAcks, v.cutAt = vegasRound{}, 0, false, 0, 0
	v.Sender.Reset()
}

// Acknowledged takes an ACK.
func (v *Vegas) Acknowledged(ack Ack) {
	now := v.clock()
	v.AcksReceived.Add(1)
	v.fine.start(now)
	v.readSignals(ack)
	switch {
	case ack.Number > v.LastAck:
		v.newAck(ack, now)
	case ack.Number == v.LastAck:
		v.duplicate(now)
	}
	if !v.awaitingDuplicates() {
		v.SendAllowed()
	}
}

func (v *Vegas) newAck(ack Ack, now float64) {
	v.openAfterHandshake()
	if v.DuplicateAcks.Get() > v.DuplicateLimit && v.CongestionWindow.Get() > v.recoveryWindow {
		v.CongestionWindow.Set(v.recoveryWindow)
		v.SlowStartThreshold.Set(minThreshold)
	}
	firstAcked := v.LastAck + 1
	v.Accept(ack)
	v.FinishIfDone()
	if ack.Number >= v.round.marked {
		v.endRound(now)
	}
	v.grow()

	if record := v.log.retire(firstAcked, ack.Number); record.times == 1 && record.at != 0 {
		v.round.sum += now - record.at
		v.round.samples++
		v.fine.sample(now - record.at)
	}
	v.checkForFurtherLoss(ack.Number + 1)
}

// endRound compares the expected and actual throughput (section 3.2 of the paper).
func (v *Vegas) endRound(now float64) {
	round := v.round
	v.round = vegasRound{marked: v.Next.Get(), began: now}
	rtt := now - round.began
	if round.samples > 0 {
		rtt = round.sum / float64(round.samples)
	}
	if rtt <= 0 {
		return
	}
	sent := v.Next.Get() - round.marked
	if sent <= 1 || rtt < v.fine.base { // a lone segment met no queue of ours
		v.fine.base = rtt
	}
	v.rate = float64(sent) / rtt
	expected := float64(v.Next.Get()-v.LastAck) / v.fine.base
	v.steer(whole(float64((expected-v.rate)*v.fine.base) + 0.5))
}

// steer sets the growth for the next round from the number of segments queued.
func (v *Vegas) steer(queued int) {
	window := v.CongestionWindow.Get()
	v.growth = 0
	if v.InSlowStart() { // section 3.3
		switch v.holdRound = !v.holdRound; {
		case v.holdRound:
		case queued > v.gamma:
			v.SlowStartThreshold.Set(minThreshold)
			v.shrinkBy(window / 8)
		default:
			v.growth = 1
		}
	} else if queued > v.beta {
		v.shrinkBy(1)
	} else if queued < v.alpha {
		v.growth = 1 / window
	}
}

func (v *Vegas) shrinkBy(segments float64) {
	v.CongestionWindow.Add(-segments)
	v.raiseWindowTo(vegasMinWindow)
}

func (v *Vegas) grow() {
	const mostUnused = 2 // a window that is not being filled does not grow
	if v.growth == 1 && !v.InSlowStart() {
		v.growth = 0
	}
	if v.CongestionWindow.Get()-float64(v.Next.Get()-v.LastAck) <= mostUnused {
		v.CongestionWindow.Add(v.growth)
	}
	v.CapWindow()
}

// Transmit sends segments in order while they fit the window.
func (v *Vegas) Transmit(burst Burst) {
	if burst.Waited {
		burst.Limit = 0 // ns-2's Vegas forgets maxburst_ after a wait
	}
	v.transmitInOrder(burst, v.SendSegment)
}

// SendSegment sends one segment, and notes when.
func (v *Vegas) SendSegment(sequence int) {
	if sequence == 0 {
		v.log.restart(whole(v.ReceiverWindow))
	}
	v.log.note(sequence, v.clock())
	p := v.newSegment(sequence)
	v.BytesSent.Add(v.SegmentSize)
	v.PacketsSent.Add(1)
	v.launch(p, sequence, v.SegmentSize)
	if !v.RetransmitTimer.Pending() {
		v.RestartTimer()
	}
}
