package linux

import (
	"math"

	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Acknowledged takes an ACK.
func (s *Sender) Acknowledged(ack tcp.Ack) {
	s.catalogue.clock = int(s.Now() * millisecondsInSecond)
	s.AcksReceived.Add(1)
	segments := ack.Number - s.HighestAck.Get()
	if segments < 0 || ack.Number >= s.Next.Get() {
		return
	}
	f := &s.flow
	f.InFlight = s.inFlight()
	f.counted += segments
	f.Acknowledged = ack.Number + 1
	s.HighestAck.Set(ack.Number)

	found := s.board.update(ack.Number, ack.Sacks())
	sent := 0.0
	if segments > 0 && !found.ambiguous {
		sent = s.SendTime(ack.Number)
	}
	s.readClock(ack, sent)
	s.UpdateAverageWindow()
	s.FinishIfDone()

	echo := ack.Echo() && s.ECN.Enabled && ack.Number > 0 // the echo for a SYN only agrees to use ECN
	ordinary := segments > 0 && f.Phase == Open && !found.sacked && !echo
	s.inform(Ack{Segments: segments, Ordinary: ordinary}, sent)
	if segments > 0 && f.Phase != Recovery && (!echo || f.Window < f.Threshold) {
		s.grow()
	}
	if !ordinary {
		s.steerRecovery(found.lost, echo)
	}
	if s.algorithm != nil {
		s.publishVariables()
	}
	s.SendAllowed()
}

func (s *Sender) inform(ack Ack, sent float64) {
	if s.algorithm != nil && !s.started {
		s.startAlgorithm()
	}
	if s.ackObserver == nil {
		return
	}
	const nanosecondsInSecond, nanosecondsInMicrosecond = 1e9, 1000
	if then := int(sent * nanosecondsInSecond); then != 0 {
		ack.Timed, ack.Delay = true, (int(s.Now()*nanosecondsInSecond)-then)/nanosecondsInMicrosecond
	}
	s.ackObserver.ObserveAck(&s.flow, ack)
}

func (s *Sender) grow() {
	if s.algorithm != nil {
		s.algorithm.Grow(&s.flow)
	} else {
		s.OpenWindow()
		s.adoptVariables()
	}
}

// readClock samples the round trip and restarts the timer, which even a duplicate ACK does.
// sent is when the segment acknowledged left, if that is certain.
func (s *Sender) readClock(ack tcp.Ack, sent float64) {
	if !s.TimerFollowsSample() {
		s.RestartTimer()
	}
	s.EchoTimestamp(ack)
	f, rtt := &s.flow, &s.RTT
	if f.Stamped = rtt.Timestamps && !ack.Flags.Has(sdk.NoTimestamp); f.Stamped {
		header := tcp.Header.Of(ack.Packet)
		f.PeerTime, f.EchoedTime = nearest(header.Sent, millisecondsInSecond), nearest(header.Echoed, millisecondsInSecond)
		if sent == 0 || ack.Number == 0 {
			sent = header.Echoed
		}
		s.sample(header.Echoed, sent)
		if rtt.EchoEndsBackoff {
			rtt.Backoff.Set(1)
		}
	}
	if rtt.Timed.Finish(ack.Number) {
		rtt.Backoff.Set(1)
		if !f.Stamped {
			s.sample(rtt.Timed.Sent, rtt.Timed.Sent)
		}
	}
	if s.TimerFollowsSample() {
		s.RestartTimer()
	}
}

func nearest(seconds, unitsInSecond float64) int { return int(math.Round(seconds * unitsInSecond)) }

// sample gives the estimator a round trip since began, and the algorithm one since sent.
func (s *Sender) sample(began, sent float64) {
	const microsecondsInSecond = 1e6
	if s.sampleObserver != nil {
		s.sampleObserver.ObserveSample(nearest(s.Now()-sent, microsecondsInSecond))
	}
	estimate(&s.RTT, s.RTT.Ticks(began, s.Now()))
	s.flow.SmoothedRTT = s.RTT.Smoothed.Get()
}

// estimate is RFC 6298 section 2, except that a fall in the round trip adds
// little to the deviation (Sarolahti and Kuznetsov, "Congestion Control in Linux TCP", 2002).
func estimate(r *tcp.RoundTrip, ticks int) {
	r.Latest.Set(ticks)
	ticks = max(ticks, 1)
	r.Latest.Set(ticks)
	if r.Smoothed.Get() == 0 {
		r.Smoothed.Set(ticks << r.SmoothedBits)
		r.Variation.Set(ticks << (r.VariationBits - 1))
	} else {
		miss := int16(ticks - r.SmoothedTicks()) // ns-2 keeps differences in 16 bits
		r.Smoothed.Add(int(miss))
		r.Smoothed.Set(max(r.Smoothed.Get(), 1))
		excess := max(miss, -miss) - int16(r.Variation.Get()>>r.VariationBits)
		if miss < 0 && excess > 0 {
			excess >>= r.SmoothedBits
		}
		r.Variation.Add(int(excess))
	}
	margin := r.Variation.Get() << max(r.VariationFactor+r.SmoothedBits-r.VariationBits, 0)
	r.Estimate = float64((r.Smoothed.Get()+margin)>>r.SmoothedBits) * r.Tick
}
