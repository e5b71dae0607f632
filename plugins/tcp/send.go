package tcp

import "nsgo/sdk"

type sendOptions struct {
	countHeaders bool `ns:"useHeaders_=true" help:"add the headers to the size of each packet"`
	maxSyns      int  `ns:"max_connects_=-1" help:"most SYNs sent before giving up; -1 is no limit"`
	synsSent     int
	// stamps are the times at which segments were last sent, kept only for bugFix_ts_.
	stamps     ring[float64]
	keepStamps bool `ns:"bugFix_ts_=false" help:"NewReno: use timestamps to allow another fast retransmit in a window (RFC 6582 section 4.2)"`
}

// Burst is one chance to send.
type Burst struct {
	// Limit is the most segments to send; 0 is no limit.
	Limit int
	// Waited is set when the random wait of overhead_ is over.
	Waited bool
	sent   int
}

// Count notes a segment sent, and reports whether another may follow.
func (b *Burst) Count() bool {
	b.sent++
	return b.sent != b.Limit
}

// SendAllowed sends what the window allows, within maxburst_.
func (s *Sender) SendAllowed() { s.recovery.Transmit(Burst{Limit: s.MaxBurst}) }

// Transmit sends segments in order while they fit the window.
func (s *Sender) Transmit(burst Burst) { s.transmitInOrder(burst, s.SendSegment) }

func (s *Sender) transmitInOrder(burst Burst, send func(sequence int)) {
	if s.Waiting() {
		return
	}
	if s.Next.Get() == 0 {
		s.firstSent = s.Now()
	}
	for s.nextFitsWindow() {
		if !s.quickStart.approved && s.StartWait(burst) {
			return
		}
		window := s.Window()
		s.sendNext(send)
		if s.quickStart.approved {
			s.paceWithJitter(window)
			return
		}
		if !burst.Count() {
			return
		}
	}
}

func (s *Sender) hasData() bool { return s.Next.Get() < s.End.Get() }

func (s *Sender) nextFitsWindow() bool {
	return s.Next.Get() <= s.HighestAck.Get()+s.Window() && s.hasData()
}

func (s *Sender) sendNext(send func(sequence int)) {
	send(s.Next.Get())
	s.validation.sent(s)
	s.Next.Add(1)
}

// takeNext returns the next sequence number, and moves past it.
func (s *Sender) takeNext() int {
	s.Next.Add(1)
	return s.Next.Get() - 1
}

// skipPast makes sure that sending goes on after a sequence number.
func (s *Sender) skipPast(sequence int) { s.Next.Set(max(s.Next.Get(), sequence+1)) }

// Waiting reports whether a burst has been put off, and will come by itself.
func (s *Sender) Waiting() bool { return s.sendTimer.Pending() }

// StartWait puts the burst off by the random time of overhead_, and reports whether it did.
func (s *Sender) StartWait(burst Burst) bool {
	if s.Jitter == 0 || burst.Waited {
		return false
	}
	s.sendTimer.Reset(s.Random().Uniform(0, s.Jitter))
	return true
}

// SendSegment sends one segment, whatever the window.
func (s *Sender) SendSegment(sequence int) {
	p, dataBytes := s.newSegment(sequence), s.SegmentSize
	header := Header.Of(p)
	header.Echoed, header.RoundTrip = s.peerStamp, int32(whole(s.RTT.LatestSeconds()*1000))
	p.Flags.Set(sdk.QuickStart, s.quickStart.approved)
	s.ECN.mark(p, sequence < s.HighestSent.Get())
	if s.keepStamps {
		s.stamps.forgetBelow(s.HighestAck.Get())
		s.stamps.set(sequence, s.Now())
	}

	if sequence == 0 {
		if s.Handshake {
			p.Size, dataBytes = s.HeaderSize, 0
			if !s.countSyn() {
				s.Free(p)
				return
			}
		}
		s.ECN.offer(p)
		s.quickStart.request(s, p)
	} else if s.countHeaders {
		p.Size += s.HeaderBytes()
	}

	firstInFlight := s.AllAcknowledged()
	s.PacketsSent.Add(1)
	s.BytesSent.Add(dataBytes)
	s.launch(p, sequence, dataBytes)
	if firstInFlight || !s.RetransmitTimer.Pending() { // RFC 6298 (5.1)
		s.RestartTimer()
	}
}

func (s *Sender) newSegment(sequence int) *sdk.Packet {
	p := s.NewPacket(s.SegmentSize)
	header := Header.Of(p)
	header.Sequence, header.Sent = int32(sequence), s.Now()
	return p
}

// countSyn reports whether another SYN may be sent. If not, it drops the connection's data.
func (s *Sender) countSyn() bool {
	const longSleep = 10000 // seconds before ns-2's abandoned sender wakes
	if s.HighestSent.Get() == nothingYet {
		s.End.Add(1) // the SYN takes a sequence number
	}
	if s.synsSent++; s.maxSyns <= 0 || s.synsSent <= s.maxSyns {
		return true
	}
	s.End.Set(0)
	s.RetransmitTimer.Reset(longSleep)
	return false
}

// launch sends a finished segment and records it.
func (s *Sender) launch(p *sdk.Packet, sequence, dataBytes int) {
	s.Send(p)
	if sequence <= s.HighestSent.Get() {
		s.PacketsResent.Add(1)
		s.BytesResent.Add(dataBytes)
		return
	}
	if sequence == s.End.Get() {
		s.Idle()
	}
	s.HighestSent.Set(sequence)
	s.RTT.Timed.Start(sequence, s.Now())
}
