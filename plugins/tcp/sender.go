package tcp

import "nsgo/sdk"

// LossRecovery is what tells one sender from another. [Sender] has the last two
// methods in their usual form.
type LossRecovery interface {
	// Acknowledged acts on an ACK of any kind, and sends what it then may.
	Acknowledged(ack Ack)
	// TimedOut acts when the retransmission timer expires.
	TimedOut()
	// Transmit sends what the window allows.
	Transmit(burst Burst)
}

// Sender is the base of the one-way senders. The struct that embeds it must be a [LossRecovery].
type Sender struct {
	Connection
	recovery LossRecovery
	observer AckObserver

	sendOptions
	ackOptions
	timeoutOptions
	duplicateOptions
	frto       frto
	validation windowValidation
	quickStart quickStart

	_ bool `ns:"CoarseTimer_=0" help:"unused, as in ns-2"`
	_ bool `ns:"updated_rttvar_=true" help:"unused, as in ns-2"`

	// RetransmitTimer runs while data is outstanding.
	RetransmitTimer *sdk.Timer
	sendTimer       *sdk.Timer

	// ResetAt is when this incarnation of the connection began.
	ResetAt float64
	// firstSent is when the first segment was last ready to go.
	firstSent float64
	// previousAck is HighestAck before the latest new ACK.
	previousAck int
	peerStamp   float64
	finished    bool
}

// endless is the end of data that has none.
const endless = 1 << 30

// Init joins the sender to the methods of the struct that embeds it, and resets that.
func (s *Sender) Init([]sdk.Word) error {
	self := s.Self().Local()
	recovery, ok := self.(LossRecovery)
	if !ok {
		s.Failf("its Go type %T is no tcp.LossRecovery; embed a sender such as tcp.NewReno", self)
	}
	s.Type, s.recovery = TypeData, recovery
	if control, ok := self.(CongestionControl); ok {
		s.Control = control
	}
	s.observer, _ = s.Control.(AckObserver)
	s.RetransmitTimer = s.NewTimer(recovery.TimedOut)
	s.sendTimer = s.NewTimer(func() { recovery.Transmit(Burst{Limit: s.MaxBurst, Waited: true}) })
	self.(sdk.Resetter).Reset()
	return nil
}

// Reset begins a new incarnation of the connection.
func (s *Sender) Reset() {
	s.Connection.Reset()
	s.RetransmitTimer.Stop()
	s.sendTimer.Stop()
	s.ResetAt, s.finished = s.Now(), false
	s.stamps.restartAt(0)
	if s.Handshake && s.GrowAfterSyn {
		s.synsSent = 0
	}
	if s.growOnlyWhenFull != 0 {
		s.previousAck = nothingYet
	}
	s.validation.reset(s)
}

// SendMessage takes data from the application, rounded up to whole segments.
func (s *Sender) SendMessage(m sdk.Message) {
	switch {
	case m.Bytes == -1 && s.End.Get() <= endless:
		s.End.Set(endless)
	case s.SegmentSize <= 0:
		s.Failf("packetSize_ is %d, so data cannot be cut into segments", s.SegmentSize)
	case m.Bytes%s.SegmentSize == 0:
		s.End.Add(m.Bytes / s.SegmentSize)
	default:
		s.End.Add(m.Bytes/s.SegmentSize + 1)
	}
	s.SendAllowed()
}

// AdvanceBy gives the sender more segments to send.
func (s *Sender) AdvanceBy(segments int) {
	s.End.Add(segments)
	s.finished = s.finished && segments <= 0
	s.SendAllowed()
}

// AdvanceTo moves the end of the data, but not below what has been sent.
func (s *Sender) AdvanceTo(end int) { s.AdvanceBy(max(end, s.HighestSent.Get()) - s.End.Get()) }

// FinishIfDone calls the script's done once all data is acknowledged.
func (s *Sender) FinishIfDone() {
	if !s.finished && s.HighestAck.Get() >= s.End.Get()-1 {
		s.finished = true
		s.Self().Call("done")
	}
}
