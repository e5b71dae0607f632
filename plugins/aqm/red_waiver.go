package aqm

import "nsgo/sdk"

// roundingMargin widens a bound on the average by far more than rounding can move it.
const roundingMargin = 1e-6

const longestRun = 256

// Waive describes the coming packets that RED is sure to accept. It changes no result, only the cost.
func (r *RED) Waive() sdk.Waiver {
	capacity := float64(r.Capacity())
	switch low := r.Low * (1 - roundingMargin); {
	case r.Average.Watched() || r.Length.Watched() || r.MaxChance.Watched() || !(r.Weight >= 0 && r.Weight <= 1):
		return sdk.Waiver{}
	case r.Average.Get() < low:
		return r.waiveWhileLow(low, capacity)
	case r.congested:
		return r.waiveLongOdds(capacity)
	}
	return sdk.WaiveBelow(min(leastCongested, capacity))
}

// waiveWhileLow covers packets that cannot lift the average to the threshold: any
// number that find a short queue, or a few that find a long one.
func (r *RED) waiveWhileLow(low, capacity float64) sdk.Waiver {
	run := min(longestRun, (low-r.Average.Get())/(r.Weight*capacity*(1+roundingMargin)))
	if float64(r.Length.Get()) < low || !(run >= 1) {
		return sdk.WaiveBelow(min(low, capacity))
	}
	waiver := sdk.WaiveBelow(capacity)
	waiver.Count = int32(run)
	return waiver
}

// waiveLongOdds covers a run of packets that are all sure to draw, with the greatest chance that any could face.
func (r *RED) waiveLongOdds(capacity float64) sdk.Waiver {
	if r.Chance.Watched() || r.Adaptive == 1 || r.Caution == spareWhenShort || r.Caution == easeWhenShort {
		return sdk.Waiver{}
	}
	// The run ends about half-way to where the average could fall to the threshold, or a drop would be certain.
	const shareOfWay = 0.45
	average := r.Average.Get()
	way := min((1-r.Low/average)/r.Weight, r.untilCertain(r.chanceAt(average), r.sinceDrop, r.largest))
	var waiver sdk.Waiver
	for run := min(longestRun, shareOfWay*way); run >= 2; run /= 2 {
		// Longer runs have looser bounds, and a draw under the bound costs a crossing too.
		if waiver = r.waiveRun(int(run), capacity); waiver.Count > 0 && waiver.Chance*run <= 1 {
			break
		}
	}
	return waiver
}

func (r *RED) waiveRun(count int, capacity float64) sdk.Waiver {
	average, run := r.Average.Get(), float64(count)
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
