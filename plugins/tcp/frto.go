package tcp

// frto finds out whether a timeout was spurious, by sending new data and not
// retransmissions after the first ACK that follows it (F-RTO, RFC 5682).
type frto struct {
	enabled  bool `ns:"frto_enabled_=0" help:"detect spurious timeouts with F-RTO"`
	withSack bool `ns:"sfrto_enabled_=0" help:"detect spurious timeouts with SACK-enhanced F-RTO"`
	response int  `ns:"spurious_response_=1" help:"window after a spurious timeout: 1 as before, 2 ssthresh_, 3 one segment"`

	// awaiting is which ACK after the timeout comes next: 1 or 2, or 0 if F-RTO is not running.
	awaiting int
	// savedThreshold is pipe_prev of RFC 4015.
	savedThreshold int
}

// The values of spurious_response_, other than a full return to the old window.
const (
	respondWithThreshold = 2
	respondWithSlowStart = 3
)

func (f *frto) timedOut(s *Sender) {
	f.end(s)
	f.savedThreshold = max(s.Window(), s.SlowStartThreshold.Get())
}

func (f *frto) begin() {
	if f.enabled || f.withSack {
		f.awaiting = 1
	}
}

func (f *frto) end(s *Sender) { f.awaiting, s.probing = 0, false }

func (f *frto) newAck(s *Sender) {
	switch f.awaiting {
	case 1:
		f.probe(s)
	case 2:
		f.undoTimeout(s)
	}
}

// probe is step 2: two new segments may go, if there are any and a hole is left.
func (f *frto) probe(s *Sender) {
	firstNew, acked := s.Recover+1, s.HighestAck.Get()
	if acked == s.Recover || firstNew >= s.End.Get() || float64(firstNew) >= float64(acked)+s.ReceiverWindow {
		f.end(s)
		return
	}
	s.Next.Set(firstNew)
	f.awaiting, s.probing = 2, true
}

// duplicateAck is steps 2a and 3a: the timeout was for a real loss.
func (f *frto) duplicateAck(s *Sender) {
	if f.awaiting != 0 {
		f.resumeSlowStart(s)
		s.DuplicateAcks.Set(-1) // this one is not to count
	}
}

// duplicateSack is step 3 of section 3: the timeout was spurious if only data from before it has arrived.
func (f *frto) duplicateSack(s *Sender, ack Ack, news bool) {
	if !f.withSack || f.awaiting != 2 {
		return
	}
	if news && !touchesAny(ack.Sacks(), int32(s.Recover), int32(s.HighestSent.Get())) {
		f.undoTimeout(s)
		return
	}
	f.resumeSlowStart(s)
	s.DuplicateAcks.Set(0)
}

func touchesAny(blocks []Block, start, end int32) bool {
	for _, block := range blocks {
		if block.Start < end && block.End > start {
			return true
		}
	}
	return false
}

// resumeSlowStart goes on with the window that slow start would have reached.
func (f *frto) resumeSlowStart(s *Sender) {
	s.Next.Set(s.HighestAck.Get() + 1)
	s.CongestionWindow.Set(float64(f.awaiting))
	f.end(s)
}

// undoTimeout is step 3b, with the response of RFC 4015.
func (f *frto) undoTimeout(s *Sender) {
	f.end(s)
	switch f.response {
	case respondWithThreshold:
		s.CongestionWindow.Set(float64(s.SlowStartThreshold.Get()))
	case respondWithSlowStart:
		s.CongestionWindow.Set(1)
	default:
		s.CongestionWindow.Set(float64(s.Next.Get() - s.previousAck))
	}
	s.SlowStartThreshold.Set(f.savedThreshold)
	s.Recover = s.HighestAck.Get() - 1
}
