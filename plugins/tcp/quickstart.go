package tcp

import "nsgo/sdk"

// QuickStartOption asks routers for a starting rate, or brings back their answer (RFC 4782 section 3.1).
type QuickStartOption struct {
	IsResponse bool
	// TTL is lowered by each router that agrees. A response holds its difference from the IP TTL.
	TTL  int32
	Rate int32 // in units of 10 KB a second
}

// QuickStartHeader is where a packet holds its QuickStartOption.
var QuickStartHeader = sdk.NewHeader[QuickStartOption]("QS")

const (
	quickStartTTLs     = 256
	quickStartRateUnit = 10240
)

// quickStart is the sender's part of Quick-Start (RFC 4782 section 4).
type quickStart struct {
	enabled       bool `ns:"qs_enabled_=false" help:"ask routers for a starting rate (Quick-Start, RFC 4782)"`
	rate          int  `ns:"rate_request_=0" help:"Quick-Start: rate to ask for, in KB a second"`
	fitToData     int  `ns:"qs_request_mode_=1" help:"Quick-Start: 1 asks for no more than the waiting data needs"`
	leastSegments int  `ns:"qs_thresh_=4" help:"Quick-Start: fewest waiting segments that are worth a request"`
	assumedRTT    int  `ns:"qs_rtt_=50" help:"Quick-Start: round-trip time assumed for a request, in milliseconds"`
	restartOnLoss bool `ns:"tcp_qs_recovery_=true" help:"Quick-Start: slow-start after a loss in the first window"`
	verbose       bool `ns:"print_request_=false" help:"Quick-Start: print requests and answers"`

	requested, approved bool
	ttlDifference       int32
	window              int
	// lastSegment is the end of the first window, while any of that is outstanding.
	lastSegment int
}

func (q *quickStart) request(s *Sender, syn *sdk.Packet) {
	const kilobyte = 1024
	if !q.enabled {
		return
	}
	rate := q.rate
	if q.fitToData == 1 && q.assumedRTT > 0 {
		waiting := s.End.Get() - s.HighestSent.Get() - 1
		if waiting < q.leastSegments {
			return
		}
		// ns-2 reckons in 32 bits, which endless data overflows.
		kilobytes := int32(waiting*(s.SegmentSize+s.HeaderBytes())) / kilobyte
		rate = min(rate, int(kilobytes*1000)/q.assumedRTT)
	}
	if rate <= 0 {
		return
	}
	if q.verbose {
		s.Stdout().Printf("QS request (before encoding): %d KBps\n", rate)
	}
	option := QuickStartHeader.Of(syn)
	option.TTL = int32(s.Random().Intn(quickStartTTLs))
	option.Rate = int32(rate * kilobyte / quickStartRateUnit)
	q.requested, q.ttlDifference = true, option.ttlDifference(syn)
}

func (o *QuickStartOption) ttlDifference(p *sdk.Packet) int32 {
	return (int32(p.TTL) - o.TTL) % quickStartTTLs
}

func (q *quickStart) acknowledged(s *Sender, ack Ack) {
	if q.approved && ack.Number > s.LastAck {
		q.end(s)
	}
	if q.requested {
		q.readResponse(s, ack)
	}
}

// readResponse approves the rate if every router has lowered the option's TTL.
func (q *quickStart) readResponse(s *Sender, ack Ack) {
	q.requested, q.approved = false, false
	option := QuickStartHeader.Find(ack.Packet)
	if option == nil || !option.IsResponse || option.TTL != q.ttlDifference || option.Rate <= 0 {
		return
	}
	rate, rtt := float64(option.Rate)*quickStartRateUnit, s.Now()-ack.header.Echoed
	size := s.SegmentSize + s.HeaderBytes()
	window := whole(rate * rtt / float64(size))
	if q.verbose {
		s.Stdout().Printf("Quick Start request, rate: %g Bps, encoded rate: %d\n", rate, option.Rate)
		s.Stdout().Printf("Quick Start request, window %d rtt: %4.2f pktsize: %d\n", window, rtt, size)
	}
	if float64(window) > q.initialWindow(s) {
		q.window, q.approved = window, true
	}
}

func (q *quickStart) initialWindow(s *Sender) float64 {
	if q.window != 0 {
		return float64(q.window)
	}
	return s.InitialWindow()
}

// paceWithJitter spreads the first window over a round trip.
func (s *Sender) paceWithJitter(window int) {
	gap := s.RTT.LatestSeconds() / float64(window)
	if s.Jitter != 0 {
		gap += s.Random().Uniform(0, s.Jitter)
	}
	s.sendTimer.Reset(gap)
}

// end keeps only as much of the window as was used.
func (q *quickStart) end(s *Sender) {
	q.approved, q.window, q.lastSegment = false, 0, s.HighestSent.Get()
	if used := float64(q.lastSegment - s.LastAck); used > 1 && used < s.CongestionWindow.Get() {
		s.CongestionWindow.Set(used)
		s.raiseWindowTo(s.InitialWindow())
	}
}

func (q *quickStart) noteProgress(ack int) {
	if ack >= q.lastSegment {
		q.lastSegment = 0
	}
}

// recover falls back to slow start for a loss in the first window (section 4.6), and reports whether it did.
func (q *quickStart) recover(s *Sender) bool {
	if q.lastSegment == 0 || !q.restartOnLoss {
		return false
	}
	s.ShrinkTo(float64(whole(s.FirstWindow)))
	q.lastSegment = 0
	s.ResendFirst()
	return true
}
