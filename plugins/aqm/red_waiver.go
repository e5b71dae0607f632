package aqm

import "nsgo/sdk"

// roundingMargin widens a bound on the average by far more than rounding can move it.
const roundingMargin = 1e-6

// Waive describes the coming packets that RED is sure to accept. It changes no result, only the cost.
func (r *RED) Waive() sdk.Waiver {
	capacity := float64(r.Capacity())
	// An average of lengths below the threshold stays below it.
	switch low := r.Low * (1 - roundingMargin); {
	case r.Average.Watched() || r.Length.Watched() || r.MaxChance.Watched() || !(r.Weight >= 0 && r.Weight <= 1):
		return sdk.Waiver{}
	case r.Average.Get() < low:
		return sdk.WaiveBelow(min(low, capacity))
	case r.congested:
		return r.waiveLongOdds(capacity)
	}
	return sdk.WaiveBelow(min(leastCongested, capacity))
}

// waiveLongOdds covers a run of packets that are all sure to draw, with the greatest chance that any could face.
func (r *RED) waiveLongOdds(capacity float64) sdk.Waiver {
	const longestRun, shareOfGap = 256, 0.25
	if r.Chance.Watched() || r.Adaptive == 1 || r.Caution == spareWhenShort || r.Caution == easeWhenShort {
		return sdk.Waiver{}
	}
	// The run ends before the average can fall to the threshold, and well within the mean gap between drops.
	average := r.Average.Get()
	gap := 1 / r.chanceAt(average)
	if r.BySize {
		gap *= float64(r.MeanPacketSize) / float64(r.largest)
	}
	run := min(longestRun, shareOfGap*gap, (1-r.Low/average)/(2*r.Weight))
	if !(run >= 2) {
		return sdk.Waiver{}
	}
	count := int(run)
	lowest := average * (1 - run*r.Weight) * (1 - roundingMargin)
	highest := (average + run*r.Weight*capacity) * (1 + roundingMargin)
	if !(lowest >= r.Low) || lowest < r.High && highest >= r.High || r.beyondRamp(highest) {
		return sdk.Waiver{}
	}
	// Between the two the ramp is straight, and spacing only raises a chance as traffic passes.
	atEnd := tally{r.sinceDrop.packets + count, r.sinceDrop.bytes + count*r.largest}
	chance := r.spaced(max(0, r.chanceAt(lowest), r.chanceAt(highest)), atEnd, r.largest)
	return sdk.Waiver{From: leastCongested, Below: capacity, Chance: chance, Count: int32(count), Largest: int32(r.largest)}
}

// Admitted counts a packet that a waiver covered.
func (r *RED) Admitted(arrival sdk.Arrival) {
	if r.observe(&arrival); r.congested {
		r.Chance.Set(r.chanceAt(r.Average.Get()))
	}
}
