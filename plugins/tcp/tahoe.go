package tcp

// Tahoe answers any loss with slow start (Jacobson, "Congestion Avoidance and Control", 1988).
type Tahoe struct {
	Sender
}

// Acknowledged takes an ACK.
func (t *Tahoe) Acknowledged(ack Ack) {
	if !t.Admit(ack) {
		return
	}
	switch {
	case ack.Number > t.LastAck:
		t.AcceptAndGrow(ack)
	case ack.Number == t.LastAck:
		t.frto.duplicateAck(&t.Sender)
		if t.takeLossNotice(ack) {
			return
		}
		if count := t.countDuplicate(); count < t.DuplicateLimit {
			t.sendLimited()
		} else if count == t.DuplicateLimit && !t.noFastRetransmit {
			t.fastRetransmit()
		}
	}
	t.validation.acknowledged(&t.Sender, ack)
	if t.clocksOut(ack) {
		t.SendAllowed()
	}
}

func (t *Tahoe) fastRetransmit() {
	switch t.judgeDuplicates() {
	case echoOfResend:
		return
	case lossAfterECN:
		t.LastCut = CauseLoss
		t.ShrinkTo(1)
	case freshLoss:
		t.Recover = t.HighestSent.Get()
		if !t.quickStart.recover(&t.Sender) {
			t.TraceEvent("FAST_RETX")
			t.LastCut = CauseLoss
			t.Collapse()
		}
	}
	t.GoBack()
}
