package tcp

import "nsgo/sdk"

// ECN is a sender's part of Explicit Congestion Notification (RFC 3168 section 6.1).
type ECN struct {
	Enabled bool `ns:"ecn_=0" help:"use Explicit Congestion Notification"`
	// GrowDuringEchoes is from the drafts before RFC 2481.
	GrowDuringEchoes bool `ns:"old_ecn_=0" help:"open the window on all but the first of a run of ECN echoes"`
	AnnounceOnResend bool `ns:"SetCWRonRetransmit_=true" help:"let a retransmission carry the CWR mark"`

	// Agreed is set once the receiver has answered the offer in the SYN.
	Agreed bool
	// Announce is set from a cut of the window until a segment has carried CWR.
	Announce bool
	// Echoing is set if the last new ACK had an echo.
	Echoing bool
	// AtMinimum is set when an echo came with the window at one segment, so that only the timer can slow down more.
	AtMinimum bool
}

// RespondToECN cuts the window for an echo in an ACK, at most once in a round trip.
func (c *Connection) RespondToECN(ack int) {
	if ack <= c.Recover && c.LastCut != CauseTimeout {
		return
	}
	c.Recover, c.LastCut = c.HighestSent.Get(), CauseECN
	atMinimum := c.CongestionWindow.Get() <= 1
	if atMinimum && c.ECN.AtMinimum {
		c.RTT.BackOff()
	}
	c.ECN.AtMinimum = atMinimum
	if responder, ok := c.Control.(ECNResponder); ok {
		c.Apply(responder.CutForECN(c))
	} else {
		c.Halve()
	}
	c.ECNResponses.Add(1)
}

// EndBackoff restores the timeout after a good sample, unless echoes are still what slows the sender.
func (c *Connection) EndBackoff(echo bool) {
	if !echo || !c.ECN.Agreed || !c.ECN.AtMinimum {
		c.RTT.Backoff.Set(1)
		c.ECN.AtMinimum = false
	}
}

// mark sets the ECN marks of a data segment.
func (e *ECN) mark(p *sdk.Packet, resent bool) {
	p.Flags.Set(sdk.ECNCapable, e.Enabled)
	if e.Announce && (!resent || e.AnnounceOnResend) {
		p.Flags |= sdk.CongestionAction
		e.Announce = false
	}
}

// offer asks for ECN in the first segment, which may not itself be marked.
func (e *ECN) offer(p *sdk.Packet) {
	p.Flags.Set(sdk.ECNEcho, e.Enabled)
	p.Flags.Set(sdk.ECNCapable, false)
}

func (e *ECN) allowsGrowth(ack Ack) bool {
	return !e.Agreed || !ack.Echo() || e.GrowDuringEchoes && e.Echoing
}

func (e *ECN) noteNewAck(ack Ack) {
	if e.Agreed {
		e.Echoing, e.AtMinimum = ack.Echo(), e.AtMinimum && ack.Echo()
	} else {
		e.Agreed = ack.Echo() && !ack.Flags.Has(sdk.CongestionAction)
	}
}
