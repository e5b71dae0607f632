package tcp

import (
	"math"

	"nsgo/sdk"
)

// Connection is the sending state of any TCP, one-way or two-way. It makes no packets.
type Connection struct {
	sdk.Agent
	Sequence
	Windows
	Counters
	RTT RoundTrip
	ECN ECN

	// Control is the congestion control. While it is nil, windowOption_ chooses one.
	Control  CongestionControl
	controls builtInControls

	SegmentSize    int  `ns:"packetSize_=1000" help:"bytes of data in a segment"`
	HeaderSize     int  `ns:"tcpip_base_hdr_size_=40" help:"bytes of TCP and IP header without options"`
	TimestampSize  int  `ns:"ts_option_size_=10" help:"bytes that the timestamp option adds"`
	Handshake      bool `ns:"syn_=true" help:"begin with a SYN that carries no data"`
	GrowAfterSyn   bool `ns:"delay_growth_=true" help:"use the initial window only once the SYN is acknowledged"`
	RestartOnIdle  bool `ns:"slow_start_restart_=true" help:"slow-start again after an idle period"`
	DuplicateLimit int  `ns:"numdupacks_=3" help:"duplicate ACKs that signal a loss"`
	// Careful is the test of RFC 6582 section 3.2, step 2.
	Careful  bool    `ns:"bugFix_=true" help:"allow only one fast retransmit for a window of data"`
	MaxBurst int     `ns:"maxburst_=0" help:"most segments sent for one ACK; 0 is no limit"`
	Jitter   float64 `ns:"overhead_=0,min=0" help:"longest random wait before sending, in seconds, to break phase effects"`

	tracing tracing
}

// Sequence is the send sequence space of RFC 9293 section 3.3.1.
type Sequence struct {
	Next          sdk.TracedInt `ns:"t_seqno_=0" help:"next sequence number to send"`
	End           sdk.TracedInt `ns:"seqno_=0" help:"sequence number at which the application's data ends"`
	HighestSent   sdk.TracedInt `ns:"maxseq_=0" help:"highest sequence number sent"`
	HighestAck    sdk.TracedInt `ns:"ack_=0" help:"highest ACK received"`
	DuplicateAcks sdk.TracedInt `ns:"dupacks_=0" help:"duplicate ACKs in a row"`
	// LastAck is HighestAck, except that it stands still during SACK recovery.
	LastAck int
	// Recover is the highest number sent when the window was last cut (RFC 6582).
	Recover int
}

// Counters are totals for scripts to read.
type Counters struct {
	PacketsSent   sdk.TracedInt `ns:"ndatapack_=0" help:"data packets sent"`
	BytesSent     sdk.TracedInt `ns:"ndatabytes_=0" help:"data bytes sent"`
	AcksReceived  sdk.TracedInt `ns:"nackpack_=0" help:"ACKs received"`
	BytesResent   sdk.TracedInt `ns:"nrexmitbytes_=0" help:"data bytes retransmitted"`
	Timeouts      sdk.TracedInt `ns:"nrexmit_=0" help:"timeouts with data outstanding"`
	PacketsResent sdk.TracedInt `ns:"nrexmitpack_=0" help:"packets retransmitted"`
	ECNResponses  sdk.TracedInt `ns:"necnresponses_=0" help:"window cuts for an ECN echo"`
	Cuts          sdk.TracedInt `ns:"ncwndcuts_=0" help:"window cuts for any reason"`
	CongestedCuts sdk.TracedInt `ns:"ncwndcuts1_=0" help:"window cuts for congestion, not idleness"`
}

func (c *Counters) reset() {
	for _, counter := range []*sdk.TracedInt{
		&c.PacketsSent, &c.BytesSent, &c.AcksReceived, &c.BytesResent, &c.Timeouts, &c.PacketsResent,
		&c.ECNResponses, &c.Cuts, &c.CongestedCuts,
	} {
		counter.Set(0)
	}
}

// nothingYet is the highest number sent or acknowledged before there is one.
const nothingYet = -1

// Reset returns to the state of a new connection. It draws one random number.
func (c *Connection) Reset() {
	if c.RTT.Tick <= 0 {
		c.Failf("tcpTick_ is %g; the clock needs a tick above 0", c.RTT.Tick)
	}
	c.RTT.Reset(c.Random())
	c.DuplicateAcks.Set(0)
	c.End.Set(0)
	if c.Handshake && c.GrowAfterSyn {
		c.CongestionWindow.Set(1)
	} else {
		c.CongestionWindow.Set(c.InitialWindow())
	}
	c.Next.Set(0)
	c.HighestSent.Set(nothingYet)
	c.HighestAck.Set(nothingYet)
	c.LastAck, c.Recover = nothingYet, 0
	c.Windows.reset()
	c.Counters.reset()
	c.controls.reset()
}

// AllAcknowledged reports whether nothing is in flight.
func (c *Connection) AllAcknowledged() bool { return c.HighestAck.Get() == c.HighestSent.Get() }

// HeaderBytes is the size of the headers with the timestamp option, if that is on.
func (c *Connection) HeaderBytes() int {
	if c.RTT.Timestamps {
		return c.HeaderSize + c.TimestampSize
	}
	return c.HeaderSize
}

// inherit starts from what another connection has learned of the path, as a
// persistent HTTP connection would.
func (c *Connection) inherit(other *Connection) {
	c.CongestionWindow.Set(other.CongestionWindow.Get())
	c.AverageWindow = other.AverageWindow
	c.SlowStartThreshold.Set(other.SlowStartThreshold.Get())
	c.RTT.Latest.Set(other.RTT.Latest.Get())
	c.RTT.Smoothed.Set(other.RTT.Smoothed.Get())
	c.RTT.Variation.Set(other.RTT.Variation.Get())
	c.RTT.Backoff.Set(other.RTT.Backoff.Get())
}

// whole drops the fraction. What does not fit 32 bits gives their lowest value,
// as in ns-2; Go's own result would depend on the processor.
func whole(x float64) int {
	if x > math.MinInt32 && x < math.MaxInt32+1 {
		return int(x)
	}
	return math.MinInt32
}
