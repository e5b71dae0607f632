package fulltcp

import "nsgo/sdk"

// ecnOptions are what two-way TCP adds to tcp.ECN: the receiver's part of RFC
// 3168 section 6.1, and the ECN-capable SYN/ACK of RFC 5562.
type ecnOptions struct {
	onSynAck bool `ns:"ecn_syn_=false" help:"make the SYN/ACK ECN-capable (RFC 5562)"`
	response int  `ns:"ecn_syn_wait_=0,min=0,max=2" help:"after a marked SYN/ACK: 0 starts with one segment, 1 also shortens the first timeout, 2 sends the SYN/ACK again"`

	synAckCapable bool
	// congested is set from a mark until the peer's CWR.
	congested bool
}

// The values of ecn_syn_wait_.
const (
	startSmall = iota
	waitOneRoundTrip
	tryOnceMore
)

func (in *arrival) echoes() bool { return in.marks.Has(sdk.ECNEcho) }

// offersECN recognises the ECN-setup SYN (RFC 3168 section 6.1.1).
func (in *arrival) offersECN() bool { return in.echoes() && in.marks.Has(sdk.CongestionAction) }

// acceptsECN recognises the ECN-setup SYN/ACK.
func (in *arrival) acceptsECN() bool { return in.echoes() && !in.marks.Has(sdk.CongestionAction) }

func (in *arrival) marked() bool { return in.marks.Has(sdk.CongestionExperienced) }

func (e *Endpoint) usesECN() bool { return e.ECN.Enabled && e.ECN.Agreed }

func (e *Endpoint) answerECNOffer(in *arrival) {
	e.ECN.Agreed = e.ECN.Agreed || e.ECN.Enabled && in.offersECN()
}

// noteCongestion starts and stops the echoes (section 6.1.3).
func (e *Endpoint) noteCongestion(in *arrival) {
	switch {
	case !e.ECN.Enabled:
	case in.marked() && in.marks.Has(sdk.ECNCapable):
		e.ecn.congested = true
	case in.marks.Has(sdk.CongestionAction):
		e.ecn.congested = false
	}
}

// takeEcho cuts the window. Below one segment, only the timer lets data go (section 6.1.2).
func (e *Endpoint) takeEcho() {
	e.RespondToECN(e.HighestAck.Get())
	if e.CongestionWindow.Get() < 1 {
		e.restartTimer()
	}
}

func (e *Endpoint) addECNBits(out *departure) {
	setUp := e.ECN.Enabled && out.bits.has(syn)
	if setUp || e.usesECN() && e.ecn.congested {
		out.bits |= ece
	}
	if setUp && !out.bits.has(ack) {
		out.bits |= cwr
	}
	answersOffer := setUp && out.bits.has(ack)
	if !answersOffer && e.usesECN() && e.ECN.Announce && (!out.repeated || e.ECN.AnnounceOnResend) {
		out.bits |= cwr
		e.ECN.Announce = false
	}
	// ns-2 announces a cut on new data even without ECN.
	if e.ECN.Announce && out.length > 0 && !out.repeated {
		out.bits |= cwr
	}
}

// ecnMarks are what routers and traces see of a segment.
func (e *Endpoint) ecnMarks(out segment) (marks sdk.Flags) {
	capableSynAck := out.bits&(syn|ack) == syn|ack && e.ecn.onSynAck && e.ecn.synAckCapable
	marks.Set(sdk.ECNCapable, e.usesECN() && (out.length > 0 || capableSynAck))
	marks.Set(sdk.ECNEcho, out.bits.has(ece) || e.usesECN() && e.ecn.congested)
	marks.Set(sdk.CongestionAction, out.bits.has(cwr))
	return marks
}

// refuseMarkedSynAck asks for another SYN/ACK (RFC 5562 section 3.2), and reports whether it did.
func (e *Endpoint) refuseMarkedSynAck(in *arrival) bool {
	if !e.ECN.Enabled || e.ecn.response != tryOnceMore || !in.acceptsECN() || !in.marked() {
		return false
	}
	e.restartTimer()
	e.emit(segment{sequence: e.Next.Get(), ack: e.expected, bits: ack | ece}, routine)
	return true
}

func (e *Endpoint) synAckWasMarked(in *arrival) bool {
	return e.usesECN() && e.ecn.onSynAck && in.echoes()
}

// answerMarkedSynAck slows the start, and reports whether the handshake may end.
func (e *Endpoint) answerMarkedSynAck() bool {
	const fixedFirstWindow = 1 // a value of windowInitOption_
	switch e.ecn.response {
	case startSmall:
		e.CongestionWindow.Set(2) // the echo is about to halve it
	case waitOneRoundTrip:
		e.CongestionWindow.Set(1)
		e.RTT.SkipFloor = true
	case tryOnceMore:
		e.retransmitTimer.Stop()
		e.ecn.synAckCapable = false
		e.sendAt(e.iss, routine)
		e.FirstWindowRule, e.FirstWindow = fixedFirstWindow, 1
		return false
	}
	return true
}
