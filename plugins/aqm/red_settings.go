package aqm

import (
	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// Settings are the variables by which a script tunes RED.
type Settings struct {
	LowPackets       float64 `ns:"thresh_=0" help:"average packets at which early drops begin; 0 follows targetdelay_"`
	HighPackets      float64 `ns:"maxthresh_=0" help:"average packets at which their chance is 1/linterm_; 0 is three times thresh_"`
	Low              float64 `ns:"thresh_queue_=50" help:"thresh_ in the queue's unit; set at each reset"`
	High             float64 `ns:"maxthresh_queue_=50" help:"maxthresh_ in the queue's unit; set at each reset"`
	InverseMaxChance float64 `ns:"linterm_=10,min=0" help:"one packet in so many is dropped at maxthresh_"`
	Weight           float64 `ns:"q_weight_=-1" help:"weight of each length in the average; 0, -1 and -2 choose it from the link"`
	TargetDelay      float64 `ns:"targetdelay_=0.005" help:"seconds of queueing that an automatic thresh_ aims at"`
	MeanPacketSize   int     `ns:"mean_pktsize_=500,min=1" help:"bytes in a typical packet"`
	IdlePacketSize   int     `ns:"idle_pktsize_=100,min=1" help:"bytes in a typical packet of an idle spell, for cautious_ 3"`
	InBytes          bool    `ns:"queue_in_bytes_=true" help:"measure the queue in bytes"`
	BySize           bool    `ns:"bytes_=true" help:"a packet's chance of an early drop is in proportion to its size"`
	Gentle           bool    `ns:"gentle_=true" help:"past maxthresh_ the chance climbs to 1 at twice maxthresh_, not at once"`
	Waits            bool    `ns:"wait_=true" help:"leave at least 1/chance packets between early drops"`
	Caution          int     `ns:"cautious_=0" help:"when the queue is far below its average, 1 spares packets and 2 drops fewer; 3 forgets faster when idle"`
	Marks            bool    `ns:"setbit_=false" help:"mark ECN-capable packets, and do not drop them"`
	MarkLimit        float64 `ns:"mark_p_=0.1" help:"chance from which it drops even those"`
	UseMarkLimit     bool    `ns:"use_mark_p_=true" help:"heed mark_p_, and force no drop for a high average"`
	DropFront        bool    `ns:"drop_front_=false" help:"a forced drop takes a packet at the front"`
	DropRandom       bool    `ns:"drop_rand_=false" help:"a forced drop takes a packet at random"`
	CountsPastForced bool    `ns:"ns1_compat_=false" help:"as in ns-1, a forced drop does not restart the spacing of early ones"`
	KeepsAverage     bool    `ns:"summarystats_=false" help:"keep the time average of the length for printstats"`

	_ bool `ns:"drop_tail_=true" help:"a forced drop takes the new packet unless drop_front_ or drop_rand_ is set"`
	_ bool `ns:"doubleq_=false" help:"ignored, as in ns-2"`
	_ int  `ns:"dqthresh_=50" help:"ignored, as in ns-2"`

	wire       sdk.Ref
	wireDelay  float64
	packetRate float64 // typical packets a second that the link can carry
	warned     bool
}

// The values of cautious_.
const (
	spareWhenShort = 1
	easeWhenShort  = 2
	forgetFaster   = 3
)

// The values of q_weight_ that give the average a time constant.
const (
	overOneSecond     = 0
	overTenRoundTrips = -1
	overTenthOfSecond = -2
)

// unit is how much of the queue's length a typical packet makes up.
func (s *Settings) unit() int {
	if s.InBytes {
		return s.MeanPacketSize
	}
	return 1
}

// LengthAt is the length that a packet found, in the queue's unit.
func (s *Settings) LengthAt(arrival *sdk.Arrival) int {
	if s.InBytes {
		return arrival.Bytes
	}
	return arrival.Packets
}

// Averaged returns the average with one more length in it. An idle spell counts
// as a zero length for each packet that the link could have sent.
func (s *Settings) Averaged(average float64, length int, idle float64) float64 {
	rate := s.packetRate
	if s.Caution == forgetFaster {
		rate = rate * float64(s.MeanPacketSize) / float64(s.IdlePacketSize)
	}
	// A power would round differently from ns-2's repeated product.
	for range int(rate*idle) + 1 {
		decayed := float64(average * (1 - s.Weight))
		if decayed == average {
			break
		}
		average = decayed
	}
	return average + float64(s.Weight*float64(length))
}

// SetWire tells the queue of its link.
func (r *RED) SetWire(wire sdk.Ref) {
	r.wire, r.wireDelay = wire, wire.Get("delay_").Float()
	bandwidth := r.measureWire()
	if r.Weight <= 0 || r.LowPackets == 0 || r.HighPackets == 0 {
		r.chooseAutomatic(bandwidth)
	}
}

func (r *RED) measureWire() (bandwidth float64) {
	bandwidth = bandwidthOf(&r.Object, r.wire)
	r.packetRate = bandwidth / float64(bitsPerByte*r.MeanPacketSize)
	return bandwidth
}

// chooseAutomatic fills in the settings that the script has left open, after
// Floyd, Gummadi and Shenker, "Adaptive RED" (2001), section 4.
func (r *RED) chooseAutomatic(bandwidth float64) {
	const (
		leastRoundTrip = 0.1
		leastLow       = 5
		greatestFloor  = 0.01
		// The floor is at most 1/W, for a window of W 1000-byte packets that fills 100 ms.
		floorTimesBandwidth = 80000
	)
	switch r.Weight {
	case overOneSecond:
		r.Weight = 1 - libm.Exp(-1/r.packetRate)
	case overTenRoundTrips:
		roundTrip := max(leastRoundTrip, 3*(r.wireDelay+1/r.packetRate))
		r.Weight = 1 - libm.Exp(-1/(10*roundTrip*r.packetRate))
	case overTenthOfSecond:
		r.Weight = 1 - libm.Exp(-10/r.packetRate)
	}
	if r.LowPackets == 0 {
		r.LowPackets = max(leastLow, r.TargetDelay*r.packetRate/2)
	}
	r.chooseHigh()
	if r.Floor == 0 {
		r.Floor = min(greatestFloor, floorTimesBandwidth/bandwidth)
	}
}

func (r *RED) chooseHigh() {
	if r.HighPackets == 0 {
		r.HighPackets = 3 * r.LowPackets
	}
}

// settle works out the thresholds in the queue's unit.
func (r *RED) settle() {
	if !r.wire.IsZero() {
		r.chooseAutomatic(r.measureWire())
	}
	r.chooseHigh()
	r.Low, r.High = r.LowPackets*float64(r.unit()), r.HighPackets*float64(r.unit())
	if r.Low > r.High {
		r.Warnf("thresh_ (%g) is above maxthresh_ (%g), so early drops start at full strength; raise maxthresh_", r.LowPackets, r.HighPackets)
	}
	if r.Weight > 1 {
		r.Warnf("q_weight_ is %g, so its average is no average; use a weight between 0 and 1, such as 0.002", r.Weight)
	}
}

func (r *RED) warnOfWeight() {
	if !r.warned {
		r.warned = true
		r.Warnf("q_weight_ is %g, so it drops nothing early; set a weight such as 0.002, or for an automatic one use "+
			"`$queue link [$link link]` and `$queue reset`", r.Weight)
	}
}
