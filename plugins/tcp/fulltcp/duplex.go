package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// duplex is what [Endpoint] and [Bay] have in common. Sequence numbers count
// bytes, but windows still count segments. HighestAck is the RFC's SND.UNA, Next
// is SND.NXT, and HighestSent is one past the highest number sent.
type duplex struct {
	tcp.Connection
	_ oneWayOptions

	mss             int  `ns:"segsize_=536,min=0" help:"most bytes of data in a segment"`
	iss             int  `ns:"iss_=0,min=0" help:"initial sequence number"`
	segmentsPerAck  int  `ns:"segsperack_=1" help:"full segments received before an ACK is due"`
	lossThreshold   int  `ns:"tcprexmtthresh_=3" help:"duplicate ACKs that signal a loss"`
	noDelay         bool `ns:"nodelay_=false" help:"send short segments at once, without Nagle's algorithm"`
	dataOnSyn       bool `ns:"data_on_syn_=false" help:"let the SYN carry data"`
	trustOnlyAcks   bool `ns:"dupseg_fix_=true" help:"do not take a duplicate data segment for a duplicate ACK"`
	dataEndsDupacks bool `ns:"dupack_reset_=false" help:"data that acknowledges nothing new ends a run of duplicate ACKs"`

	state state
	// expected is RCV.NXT, and acknowledged is its value in the last segment sent.
	expected, acknowledged int
	// An ACK is owed at once, or at the next tick of the ackClock.
	ackNow, ackSoon bool

	retransmitTimer, sendTimer, ackClock *sdk.Timer
}

// PayloadSize tells the application how much fills a segment.
func (d *duplex) PayloadSize() int { return d.mss }

// bytesIn converts an amount given to `advance`. ns-2 reads one that stands for "without end" as bytes.
func (d *duplex) bytesIn(segments int) int {
	const withoutEnd = 1 << 28
	if segments >= withoutEnd && d.mss > 0 {
		segments /= d.mss
	}
	return segments * d.mss
}

// windowBytes is SND.WND, as congestion control limits it.
func (d *duplex) windowBytes() int { return d.Window() * d.mss }

// worthSending is Nagle's algorithm with the avoidance of silly windows (RFC 9293 section 3.8.6.2.1).
func (d *duplex) worthSending(out *departure) bool {
	return out.length > 0 && (out.length == d.mss ||
		out.empties && (out.quiet || d.noDelay) ||
		out.repeated ||
		float64(out.length) >= d.ReceiverWindow*float64(d.mss)/2)
}

// departure is a segment that could be sent.
type departure struct {
	segment
	// quiet is set if nothing was in flight, repeated if its place has been sent before,
	// and empties if no data waits behind it.
	quiet, repeated, empties bool
}

func (d *duplex) departureAt(sequence int, bits control) departure {
	return departure{
		segment: segment{sequence: sequence, bits: bits},
		quiet:   d.AllAcknowledged(), repeated: sequence < d.HighestSent.Get(),
	}
}

// startWait puts sending off by the random time of overhead_, and reports whether it did.
func (d *duplex) startWait() bool {
	if d.Jitter == 0 || d.sendTimer.Pending() {
		return false
	}
	d.sendTimer.Reset(d.Random().Uniform(0, d.Jitter))
	return true
}

func (d *duplex) restartTimer() { d.retransmitTimer.Reset(d.RTT.Timeout()) }

// abandonTiming stops the timer, and gives up a sample whose ACK would be ambiguous (Karn's rule).
func (d *duplex) abandonTiming() {
	d.retransmitTimer.Stop()
	d.RTT.Timed.Active = false
}

// slideTo moves SND.UNA, and renews the timer (RFC 6298 (5.2) and (5.3)).
func (d *duplex) slideTo(number int) {
	if number >= d.HighestSent.Get() {
		d.retransmitTimer.Stop()
	} else if number > d.HighestAck.Get() {
		d.restartTimer()
	}
	d.HighestAck.Set(max(d.HighestAck.Get(), number))
	d.Next.Set(max(d.Next.Get(), d.HighestAck.Get()))
}

// bare reports whether an ACK of nothing new has no other reason to have been sent (RFC 5681 section 2).
func (d *duplex) bare(in *arrival) bool { return in.length == 0 && (!in.duplicate || !d.trustOnlyAcks) }

// repeatsLastAck reports whether a bare ACK is the same as the last, while data is outstanding.
func (d *duplex) repeatsLastAck(in *arrival) bool {
	return in.ack == d.HighestAck.Get() && d.retransmitTimer.Pending()
}

func (d *duplex) countDuplicate() int {
	d.DuplicateAcks.Add(1)
	return d.DuplicateAcks.Get()
}

// inflate opens the window by the segments that duplicate ACKs show to have left (RFC 5681 section 3.2, step 3).
func (d *duplex) inflate() {
	d.CongestionWindow.Set(float64(d.SlowStartThreshold.Get() + d.DuplicateAcks.Get()))
}

// explain says, if debug_ is set, why a segment is not accepted.
func (d *duplex) explain(in *arrival, problem string) {
	if d.Debug {
		d.Channel("stderr").Printf("%f: %s in %s: %s (seq %d, ack %d, flags 0x%x, %d bytes)\n",
			d.Now(), d.Name(), d.state.String(), problem, in.sequence, in.ack, int(in.bits), in.length)
	}
}
