package tcp

import "nsgo/sdk"

type ackOptions struct {
	timerAfterSample bool `ns:"timerfix_=true" help:"restart the retransmission timer after taking an ACK's sample, not before"`
	sendOnOldAck     bool `ns:"aggressive_maxburst_=1" help:"send on an ACK that is older than the last, too"`
	growOnlyWhenFull int  `ns:"control_increase_=0" help:"1 opens the window only when it was full"`
	// lastEchoed is the timestamp in the latest new ACK.
	lastEchoed float64
}

// Ack is an acknowledgment that has just arrived.
type Ack struct {
	// Number is that of the last segment that the receiver has in order.
	Number int
	Flags  sdk.Flags
	// Packet is good until the handler returns.
	Packet *sdk.Packet
	header *Segment
}

// Echo reports whether the ACK has the ECN echo.
func (a Ack) Echo() bool { return a.Flags&sdk.ECNEcho != 0 }

// Sacks lists the ACK's SACK blocks.
func (a Ack) Sacks() []Block { return SackBlocks(a.Packet) }

// Receive takes an ACK.
func (s *Sender) Receive(p *sdk.Packet) {
	header := Header.Of(p)
	s.recovery.Acknowledged(Ack{Number: int(header.Sequence), Flags: p.Flags, Packet: p, header: header})
	s.Free(p)
}

// Admit does what comes before loss recovery: it counts the ACK and answers an
// ECN echo. It refuses an ACK from an earlier incarnation of the connection.
func (s *Sender) Admit(ack Ack) bool {
	s.quickStart.acknowledged(s, ack)
	if ack.header.Sent < s.ResetAt {
		return false
	}
	s.AcksReceived.Add(1)
	s.readSignals(ack)
	return true
}

func (s *Sender) readSignals(ack Ack) {
	s.peerStamp = ack.header.Sent
	if s.observer != nil {
		s.observer.ObserveAck(&s.Connection, ack)
	}
	if ack.Echo() && s.ECN.Enabled {
		s.RespondToECN(ack.Number)
	}
}

// AcceptAndGrow takes an ACK of new data outside loss recovery, and opens the window.
func (s *Sender) AcceptAndGrow(ack Ack) {
	s.Accept(ack)
	s.quickStart.noteProgress(ack.Number)
	if s.ECN.allowsGrowth(ack) && (s.growOnlyWhenFull == 0 || s.Next.Get() > s.previousAck+s.Window()) {
		s.OpenWindow()
	}
	s.ECN.noteNewAck(ack)
	s.FinishIfDone()
	if s.validation.enabled != 0 && s.End.Get() == s.HighestAck.Get()+1 {
		s.RetransmitTimer.Stop() // validation, and not the timer, deals with idleness
	}
	s.frto.newAck(s)
	s.openAfterHandshake()
}

func (s *Sender) openAfterHandshake() {
	if s.LastAck == 0 && s.GrowAfterSyn {
		s.CongestionWindow.Set(s.quickStart.initialWindow(s))
	}
}

// Accept takes an ACK of new data: it slides the window, samples the round trip and restarts the timer.
func (s *Sender) Accept(ack Ack) {
	if !s.timerAfterSample {
		s.renewTimer(ack)
	}
	s.DuplicateAcks.Set(0)
	s.previousAck = s.HighestAck.Get()
	s.slideTo(ack.Number)
	if !ack.Flags.Has(sdk.NoTimestamp) {
		s.sampleRoundTrip(ack)
	}
	if s.timerAfterSample {
		s.renewTimer(ack)
	}
	s.UpdateAverageWindow()
}

func (s *Sender) slideTo(ack int) {
	s.LastAck = ack
	s.HighestAck.Set(ack)
	s.skipPast(ack)
}

func (s *Sender) sampleRoundTrip(ack Ack) {
	rtt := &s.RTT
	if rtt.Timestamps {
		s.lastEchoed = ack.header.Echoed
		rtt.Sample(ack.header.Echoed, s.Now())
		if rtt.EchoEndsBackoff {
			s.EndBackoff(ack.Echo())
		}
	}
	if rtt.Timed.Finish(ack.Number) {
		s.EndBackoff(ack.Echo())
		if !rtt.Timestamps {
			rtt.Sample(rtt.Timed.Sent, s.Now())
		}
	}
}

// clocksOut reports whether an ACK lets more data go.
func (s *Sender) clocksOut(ack Ack) bool { return ack.Number >= s.LastAck || s.sendOnOldAck }
