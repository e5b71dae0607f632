package tcp

import (
	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// RoundTrip estimates the round-trip time and the retransmission timeout (RFC
// 6298). As in BSD it counts ticks of a coarse clock, in fixed point.
type RoundTrip struct {
	Latest    sdk.TracedInt `ns:"rtt_=0" help:"latest round-trip sample, in ticks"`
	Smoothed  sdk.TracedInt `ns:"srtt_=0" help:"smoothed round-trip time, in ticks shifted by T_SRTT_BITS"`
	Variation sdk.TracedInt `ns:"rttvar_=0" help:"mean deviation of the round-trip time, in ticks shifted by T_RTTVAR_BITS"`
	Backoff   sdk.TracedInt `ns:"backoff_=0" help:"multiplier of the timeout"`

	Tick             float64 `ns:"tcpTick_=0.01" help:"seconds in a tick of TCP's clock"`
	SmoothedBits     int     `ns:"T_SRTT_BITS=3,min=0,max=30" help:"a sample's weight in srtt_ is 2 to the minus this"`
	VariationBits    int     `ns:"T_RTTVAR_BITS=2,min=1,max=30" help:"a sample's weight in rttvar_ is 2 to the minus this"`
	VariationFactor  int     `ns:"rttvar_exp_=2" help:"the timeout allows 2 to the power of this many deviations"`
	InitialSmoothed  int     `ns:"srtt_init_=0" help:"first value of srtt_, in whole seconds"`
	InitialVariation int     `ns:"rttvar_init_=12" help:"first value of rttvar_, in whole seconds"`
	InitialTimeout   float64 `ns:"rtxcur_init_=3.0,min=0" help:"timeout before there is a sample, in seconds"`
	MinTimeout       float64 `ns:"minrto_=0.2" help:"shortest timeout, in seconds"`
	MaxTimeout       float64 `ns:"maxrto_=60,min=0" help:"longest timeout, in seconds"`
	FloorFirst       bool    `ns:"rfc2988_=true" help:"apply minrto_ before the backoff, and back off as far as maxrto_"`
	Timestamps       bool    `ns:"timestamps_=false" help:"take a sample from the timestamp in every ACK (RFC 7323)"`
	EchoEndsBackoff  bool    `ns:"ts_resetRTO_=false" help:"end the backoff on any timestamp sample, even of a retransmission"`

	// Estimate is the timeout in seconds, before its limits and backoff.
	Estimate float64
	// Timed is the one segment that is timed when there are no timestamps.
	Timed TimedSegment
	// SkipFloor lets the next timeout be below MinTimeout, and as short as one tick.
	SkipFloor bool

	// phase is how far into a tick the host's clock was at time 0.
	phase float64
}

// TimedSegment is a segment whose ACK will give a sample.
type TimedSegment struct {
	Active   bool
	Sequence int
	Sent     float64
}

// Reset forgets all samples, and draws a new phase for the clock.
func (r *RoundTrip) Reset(random sdk.Random) {
	r.Forget()
	r.Timed.Sequence = nothingYet
	r.phase = random.Uniform(0, r.Tick)
}

// Forget returns to the initial estimates.
func (r *RoundTrip) Forget() {
	r.Latest.Set(0)
	r.Smoothed.Set(whole(float64(r.InitialSmoothed)/r.Tick) << r.SmoothedBits)
	r.Variation.Set(whole(float64(r.InitialVariation)/r.Tick) << r.VariationBits)
	r.Estimate = r.InitialTimeout
	r.Backoff.Set(1)
}

// Sample takes a round trip that began at sent and ends now.
func (r *RoundTrip) Sample(sent, now float64) {
	r.Latest.Set(r.ticks(now-sent, now))
	r.Latest.Set(max(r.Latest.Get(), 1))
	sample := r.Latest.Get()

	if r.Smoothed.Get() == 0 { // RFC 6298 (2.2)
		r.Smoothed.Set(sample << r.SmoothedBits)
		r.Variation.Set(sample << (r.VariationBits - 1))
	} else { // (2.3); ns-2 keeps differences in 16 bits, which a very fine tick overflows
		miss := int16(sample - r.SmoothedTicks())
		addAtLeastOne(&r.Smoothed, int(miss))
		addAtLeastOne(&r.Variation, int(max(miss, -miss)-int16(r.Variation.Get()>>r.VariationBits)))
	}

	margin := r.Variation.Get() << max(r.VariationFactor+r.SmoothedBits-r.VariationBits, 0)
	r.Estimate = r.seconds((r.Smoothed.Get() + margin) >> r.SmoothedBits)
}

func addAtLeastOne(estimate *sdk.TracedInt, change int) {
	estimate.Add(change)
	estimate.Set(max(estimate.Get(), 1))
}

// ticks is an interval that ends now, as TCP's clock sees it.
func (r *RoundTrip) ticks(elapsed, now float64) int {
	if r.Timestamps {
		return r.NearestTick(elapsed)
	}
	intoTick := libm.Mod(now-elapsed+r.phase, r.Tick)
	return whole((elapsed + intoTick) / r.Tick)
}

// Since is the seconds from then to now as TCP's clock sees them: exact with timestamps, and otherwise in whole ticks.
func (r *RoundTrip) Since(then, now float64) float64 {
	if r.Timestamps {
		return now - then
	}
	return r.seconds(whole((now - then + libm.Mod(then+r.phase, r.Tick)) / r.Tick))
}

// NearestTick converts seconds to ticks.
func (r *RoundTrip) NearestTick(seconds float64) int { return whole(seconds/r.Tick + 0.5) }

func (r *RoundTrip) seconds(ticks int) float64 { return float64(float64(ticks) * r.Tick) }

// SmoothedTicks is the smoothed round-trip time in whole ticks.
func (r *RoundTrip) SmoothedTicks() int { return r.Smoothed.Get() >> r.SmoothedBits }

// SmoothedSeconds is SmoothedTicks in seconds.
func (r *RoundTrip) SmoothedSeconds() float64 { return r.seconds(r.SmoothedTicks()) }

// LatestSeconds is the latest sample in seconds.
func (r *RoundTrip) LatestSeconds() float64 { return r.seconds(r.Latest.Get()) }

// Timeout is how long to wait for an ACK.
func (r *RoundTrip) Timeout() float64 {
	backoff, skipFloor := float64(r.Backoff.Get()), r.SkipFloor
	r.SkipFloor = false
	timeout := float64(r.Estimate * backoff)
	if !r.FloorFirst {
		timeout = max(timeout, r.MinTimeout)
	} else if !skipFloor {
		timeout = max(r.Estimate, r.MinTimeout) * backoff
	}
	timeout = min(timeout, r.MaxTimeout)
	if skipFloor && timeout < r.Tick {
		return r.Tick
	}
	return max(timeout, 2*r.Tick)
}

// BackOff doubles the timeout (RFC 6298 (5.5)).
func (r *RoundTrip) BackOff() {
	const oldLimit, trustedLimit = 64, 8
	if r.Backoff.Get() < oldLimit || r.FloorFirst && r.Timeout() < r.MaxTimeout {
		r.Backoff.Set(2 * r.Backoff.Get())
	}
	// After so many timeouts the estimate is probably wrong, so the next sample replaces it.
	if r.Backoff.Get() > trustedLimit {
		r.Variation.Add(r.SmoothedTicks())
		r.Smoothed.Set(0)
	}
}

// Start times a new segment, unless one is being timed.
func (t *TimedSegment) Start(sequence int, now float64) {
	if !t.Active && sequence > t.Sequence {
		t.Sequence, t.Sent = sequence, now
	}
	t.Active = true
}

// Finish ends the timing if ack covers the segment, and reports whether it did.
func (t *TimedSegment) Finish(ack int) bool {
	covered := t.Active && ack >= t.Sequence
	if covered {
		t.Active = false
	}
	return covered
}
