package fulltcp

import "nsgo/plugins/tcp"

// verdict is what the third duplicate ACK calls for.
type verdict uint8

const (
	// echoOfResend: the duplicates may come from needless retransmissions, and show nothing.
	echoOfResend verdict = iota
	// freshLoss: retransmit and cut the window.
	freshLoss
	// lossAfterECN: retransmit; the threshold has been cut for this round trip.
	lossAfterECN
)

// judgeDuplicates applies the rule of one cut for each window of data (RFC 6582 section 4; RFC 3168 section 6.1.2).
func (e *Endpoint) judgeDuplicates() verdict {
	switch {
	case e.HighestAck.Get() > e.Recover:
		return freshLoss
	case e.ECN.Enabled && e.LastCut == tcp.CauseECN:
		return lossAfterECN
	case e.Careful:
		return echoOfResend
	}
	return freshLoss
}

// beginRecovery notes a loss. Recovery lasts until all that has been sent is acknowledged.
func (e *Endpoint) beginRecovery() {
	e.TraceEvent("FAST_RETX")
	e.Recover, e.LastCut = e.HighestSent.Get(), tcp.CauseLoss
}

// fastRetransmit sends the first segment not acknowledged, and returns the sequence numbers that it took.
func (e *Endpoint) fastRetransmit() int {
	e.beginRecovery()
	return e.sendAt(e.HighestAck.Get(), repair)
}
