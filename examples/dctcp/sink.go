package dctcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Sink delays its ACKs, but tells the sender exactly which segments were marked (section 3.2).
type Sink struct {
	tcp.DelayedSink
	// capable is false for a SYN, whose ACK is left to answer the offer of ECN.
	capable, marked bool
}

// Receive first sends any ACK that is owed if the marking has changed, so that no ACK covers both kinds.
func (s *Sink) Receive(p *sdk.Packet) {
	marked := p.Flags.Has(sdk.CongestionExperienced)
	if marked != s.marked {
		s.Flush()
	}
	s.capable, s.marked = p.Flags.Has(sdk.ECNCapable), marked
	s.DelayedSink.Receive(p)
}

// FinishAck replaces the echo of RFC 3168, which would go on until the sender's CWR.
func (s *Sink) FinishAck(ack *sdk.Packet) {
	if s.capable {
		ack.Flags.Set(sdk.ECNEcho, s.marked)
	}
}
