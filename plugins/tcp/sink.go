package tcp

import "nsgo/sdk"

// AckFinisher is a sink that changes each ACK just before it is sent.
type AckFinisher interface {
	FinishAck(ack *sdk.Packet)
}

// Sink is the receiver of one-way TCP. It acknowledges each segment at once.
type Sink struct {
	sdk.Agent
	// Selective makes it send SACK blocks. Set it in a class's New.
	Selective bool

	ackSize          int  `ns:"packetSize_=40" help:"bytes in an ACK without SACK blocks"`
	Delivered        int  `ns:"bytes_=0" help:"bytes received in order, with their headers"`
	echoLeftEdge     bool `ns:"ts_echo_bugfix_=true" help:"echo the timestamp of the segment that last moved the ACK, not of the latest"`
	echoOlder        bool `ns:"ts_echo_rfc1323_=false" help:"echo an in-order segment's timestamp even if it is older than the last"`
	capableSynAck    bool `ns:"ecn_syn_=false" help:"make the answer to a SYN ECN-capable (RFC 5562)"`
	answerQuickStart bool `ns:"qs_enabled_=false" help:"answer Quick-Start requests"`
	ackGapsAtOnce    bool `ns:"RFC2581_immediate_ack_=true" help:"DelAck: do not delay the ACK of a segment that fills part of a gap"`
	ackSynAtOnce     bool `ns:"SYN_immediate_ack_=true" help:"DelAck: do not delay the ACK of the first segment"`

	received reassembly
	sacks    sackReporter
	finisher AckFinisher
	// recentStamp and lastAckSent are TS.Recent and Last.ACK.sent of RFC 7323.
	recentStamp float64
	lastAckSent int
	// echoing is set from a congestion mark until the sender's CWR.
	echoing bool
	resetAt float64
}

// arrival is what an ACK needs to know of the segment that it answers.
type arrival struct {
	sequence, flow int
	sent           float64
	signals        ecnSignals
	// quickStart is the answer to a request, if IsResponse is set.
	quickStart QuickStartOption
}

// ecnSignals is what one or two segments say about ECN.
type ecnSignals uint8

const (
	ecnOffered ecnSignals = 1 << iota
	ecnCapable
	ecnCongested
	ecnWindowReduced
)

func ecnSignalsOf(flags sdk.Flags) (signals ecnSignals) {
	switch {
	case flags.Has(sdk.ECNCapable | sdk.CongestionExperienced):
		signals = ecnCapable | ecnCongested
	case flags.Has(sdk.ECNCapable):
		signals = ecnCapable
	case flags.Has(sdk.ECNEcho):
		signals = ecnOffered
	}
	if flags.Has(sdk.CongestionAction) {
		signals |= ecnWindowReduced
	}
	return signals
}

// Init joins the sink to the methods of the struct that embeds it.
func (s *Sink) Init([]sdk.Word) error {
	s.Type = TypeAck
	s.finisher, _ = s.Self().Local().(AckFinisher)
	return nil
}

// Reset begins a new incarnation of the connection.
func (s *Sink) Reset() {
	s.received.reset()
	s.sacks.forget()
	s.resetAt = s.Now()
}

// Receive takes a segment.
func (s *Sink) Receive(p *sdk.Packet) {
	var segment arrival
	if s.take(p, &segment) {
		s.acknowledge(&segment)
	}
}

// take records and frees p, and fills in segment. It refuses one from an earlier incarnation of the connection.
func (s *Sink) take(p *sdk.Packet, segment *arrival) (current bool) {
	header, size := Header.Of(p), p.Size
	*segment = arrival{sequence: int(header.Sequence), flow: p.Flow, sent: header.Sent, signals: ecnSignalsOf(p.Flags)}
	if s.answerQuickStart && segment.sequence == 0 {
		if request := QuickStartHeader.Find(p); request != nil && !request.IsResponse {
			segment.quickStart = QuickStartOption{IsResponse: true, TTL: request.ttlDifference(p), Rate: request.Rate}
		}
	}
	s.Free(p)
	if segment.sent < s.resetAt {
		return false
	}
	if size <= 0 {
		s.Warnf("it got a segment of %d bytes, which it cannot acknowledge; raise the sender's packetSize_", size)
	}
	s.noteTimestamp(segment)
	if bytes := s.received.add(segment.sequence, size); bytes != 0 {
		s.Delivered += bytes
		s.Deliver(sdk.Message{Bytes: bytes})
	}
	return true
}

// noteTimestamp is RFC 7323 section 4.3.
func (s *Sink) noteTimestamp(segment *arrival) {
	expected := s.lastAckSent + 1
	if segment.sequence <= expected && segment.sent >= s.recentStamp || segment.sequence == expected && s.echoOlder {
		s.recentStamp = segment.sent
	}
}

func (s *Sink) acknowledge(segment *arrival) {
	ack := s.NewPacket(s.ackSize)
	ack.Flow = segment.flow
	s.lastAckSent = s.received.lastInOrder()
	header := Header.Of(ack)
	header.Sequence, header.Sent, header.Echoed = int32(s.lastAckSent), s.Now(), segment.sent
	if s.echoLeftEdge {
		header.Echoed = s.recentStamp
	}
	if segment.quickStart.IsResponse {
		*QuickStartHeader.Of(ack) = segment.quickStart
	}
	s.echoCongestion(ack, segment.signals)
	if s.Selective {
		s.sacks.report(s, ack, segment.sequence)
	}
	if s.finisher != nil {
		s.finisher.FinishAck(ack)
	}
	s.Send(ack)
}

// echoCongestion is RFC 3168 section 6.1.3.
func (s *Sink) echoCongestion(ack *sdk.Packet, signals ecnSignals) {
	s.echoing = signals&ecnCongested != 0 || s.echoing && signals&ecnWindowReduced == 0
	if signals&ecnOffered != 0 {
		ack.Flags |= sdk.ECNEcho
		ack.Flags.Set(sdk.ECNCapable, s.capableSynAck)
	} else if signals&ecnCapable != 0 && s.echoing {
		ack.Flags |= sdk.ECNEcho
	}
}
