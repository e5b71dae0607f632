package tcp

import "nsgo/sdk"

// duplicateOptions say what senders make of duplicate ACKs. As in ns-2, every
// sender has them all, though some matter to only one.
type duplicateOptions struct {
	limitedTransmit       sdk.TracedInt `ns:"singledup_=1" help:"1 sends new data on the first duplicate ACKs (limited transmit, RFC 3042)"`
	noFastRetransmit      bool          `ns:"noFastRetrans_=false" help:"Tahoe: leave every loss to the timer"`
	inflateOnlyInRecovery bool          `ns:"exitFastRetrans_=true" help:"Reno and NewReno: inflate the window only after a fast retransmit"`
	lessCareful           bool          `ns:"lessCareful_=false" help:"NewReno: allow a fast retransmit once the last recovery's data is acknowledged (RFC 2582 section 5)"`
	ackHeuristic          bool          `ns:"bugFix_ack_=false" help:"NewReno: allow another fast retransmit in a window if ACKs advanced slowly (RFC 6582 section 4.1)"`
	windowPerDuplicate    int           `ns:"numdupacksFrac_=-1" help:"Sack1: wait for at least one duplicate ACK for each this many segments of window"`
	pipeFromWindow        bool          `ns:"oldCode_=false" help:"Sack1: estimate the pipe from the congestion window"`
	pipeCountsLimited     bool          `ns:"LimTransmitFix_=false" help:"Sack1: with limited transmit, take only one segment as having left the pipe"`

	trustNotices int `ns:"eln_=0" help:"1 retransmits without a cut when an ACK has explicit loss notification"`
	noticeLimit  int `ns:"eln_rxmit_thresh_=1" help:"duplicate ACKs with loss notification before a retransmission"`
	lastNoticed  int
}

// verdict is what the third duplicate ACK calls for.
type verdict uint8

const (
	// echoOfResend: the duplicates may come from needless retransmissions, and show nothing.
	echoOfResend verdict = iota
	// freshLoss: retransmit and cut the window.
	freshLoss
	// lossAfterECN: retransmit; the window has been cut for this round trip.
	lossAfterECN
)

// judgeDuplicates applies the rule of one cut for each window of data (RFC 6582 section 4; RFC 3168 section 6.1.2).
func (s *Sender) judgeDuplicates() verdict {
	acked := s.HighestAck.Get()
	switch {
	case acked > s.Recover, acked == 0 && s.guardStart:
		return freshLoss
	case s.ECN.Enabled && s.LastCut == CauseECN:
		return lossAfterECN
	case s.Careful:
		return echoOfResend
	}
	return freshLoss
}

// countDuplicate returns the number of duplicate ACKs in a row, with this one.
func (s *Sender) countDuplicate() int {
	s.DuplicateAcks.Add(1)
	return s.DuplicateAcks.Get()
}

// sendLimited is limited transmit: one new segment for an early duplicate ACK (RFC 3042).
func (s *Sender) sendLimited() {
	if s.limitedTransmit.Get() == 0 || !s.hasData() {
		return
	}
	next, acked := float64(s.Next.Get()), float64(s.HighestAck.Get())
	if next <= acked+s.ReceiverWindow && next <= acked+s.CongestionWindow.Get()+float64(s.DuplicateAcks.Get()) {
		s.sendNext(s.SendSegment)
	}
}

// takeLossNotice deals with a duplicate ACK which says that the loss was not
// from congestion (Balakrishnan and Katz, 1998), and reports whether it was one.
func (s *Sender) takeLossNotice(ack Ack) bool {
	if s.trustNotices == 0 || !ack.Flags.Has(sdk.LossNotification) {
		return false
	}
	if s.countDuplicate() == s.noticeLimit && ack.Number > s.lastNoticed {
		s.lastNoticed = s.LastAck + 1
		s.ResendFirst()
	} else {
		s.SendAllowed()
	}
	return true
}

// ResendFirst retransmits the first segment not acknowledged.
func (s *Sender) ResendFirst() { s.SendSegment(s.LastAck + 1) }
