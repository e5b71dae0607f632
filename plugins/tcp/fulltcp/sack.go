package fulltcp

import "nsgo/sdk"

// Sack fills the holes that the peer reports, as fast as data leaves the pipe
// (Fall and Floyd, "Simulation-based Comparisons of Tahoe, Reno and SACK TCP", 1996; RFC 6675).
type Sack struct {
	Endpoint
	sackOption

	forgetOnTimeout bool `ns:"clear_on_timeout_=true" help:"forget the peer's SACK blocks at a timeout (RFC 2018 section 8)"`
	lossRule        int  `ns:"sack_rtx_threshmode_=1,min=0,max=4" help:"a hole is lost: 0 always, 1 by blocks above it, 2 by bytes above it, 3 by either, 4 by both"`
	blocksAboveLoss int  `ns:"sack_rtx_cthresh_=1" help:"SACK blocks above a hole that show it to be lost"`
	bytesAboveLoss  int  `ns:"sack_rtx_bthresh_=1" help:"bytes received above a hole that show it to be lost"`

	// repaired is RFC 6675's HighRxt: holes below it have been sent again.
	repaired int
}

// The values of sack_rtx_threshmode_.
const (
	lostAlways = iota
	lostByBlocks
	lostByBytes
	lostByEither
	lostByBoth
)

// Init starts the endpoint.
func (s *Sack) Init([]sdk.Word) error {
	s.sack = s
	s.start(s)
	s.order, s.inflates, s.growOnPartialAck = s, false, false
	return nil
}

func (s *Sack) forget() {
	s.received.clear()
	s.tidied, s.repaired = nothingYet, nothingYet
}

func (s *Sack) timedOut() {
	if s.forgetOnTimeout {
		s.received.clear()
		s.tidied = s.HighestAck.Get()
	}
}

// repairLoss enters loss recovery (RFC 6675 section 5, step 4).
func (s *Sack) repairLoss() {
	s.pipe = s.HighestSent.Get() - s.HighestAck.Get() - bytesOf(s.received.list)
	switch s.judgeDuplicates() {
	case echoOfResend:
		return
	case freshLoss:
		s.TraceEvent("FAST_RECOVERY")
		s.Halve()
		s.byPipe = true // after an ECN cut, ns-2 lets the window limit the retransmission
	}
	s.abandonTiming()
	resent := s.fastRetransmit()
	s.byPipe, s.repaired = true, s.HighestAck.Get()+resent
	s.sendRepairs()
}

// partialAck takes a second segment out of the pipe: the original and its retransmission have both left.
func (s *Sack) partialAck() {
	s.pipe -= s.mss
	s.catchUp()
}

func (s *Sack) fullAck() {
	s.byPipe = false
	s.endRecovery()
	s.catchUp()
}

func (s *Sack) catchUp() {
	s.tidy(s.HighestAck.Get())
	s.repaired = max(s.repaired, s.HighestAck.Get())
}

// next is NextSeg: the first lost hole not yet repaired, or else new data.
func (s *Sack) next() int {
	if s.HighestAck.Get() < s.Recover {
		if hole, above, found := s.received.holeFrom(s.repaired); found && hole > 0 && s.isLost(above) {
			s.repaired = hole
			return hole
		}
	}
	return s.Next.Get()
}

func (s *Sack) isLost(above []span) bool {
	if s.lossRule == lostAlways || len(above) == 0 {
		return s.lossRule == lostAlways
	}
	byBlocks := len(above) >= s.blocksAboveLoss
	switch s.lossRule {
	case lostByBlocks:
		return byBlocks
	case lostByEither:
		return byBlocks || bytesOf(above) >= s.bytesAboveLoss
	case lostByBytes:
		return bytesOf(above) >= s.bytesAboveLoss
	}
	return byBlocks && bytesOf(above) >= s.bytesAboveLoss
}

// allows keeps the pipe within the congestion window during recovery (step C).
func (s *Sack) allows(sequence int) bool {
	if !s.byPipe {
		return inSequence{&s.Endpoint}.allows(sequence)
	}
	return sequence < s.HighestAck.Get()+int(s.ReceiverWindow)*s.mss &&
		(s.state == established || sequence <= s.End.Get()) &&
		s.pipe < int(s.CongestionWindow.Get())*s.mss
}

func (s *Sack) sent(sequence, count int) {
	if sequence == s.repaired {
		s.repaired += count
	}
}
