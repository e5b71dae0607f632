package aqm

import (
	_ "embed"

	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// RED is Random Early Detection (Floyd and Jacobson, 1993; manual section 7.3).
// It drops or marks arrivals with a chance that grows with the average length.
type RED struct {
	sdk.ManagedQueue
	EarlyDrops
	Log
	Settings
	Adaptation

	Average   sdk.TracedReal `ns:"ave_=0.0" help:"average length"`
	Length    sdk.TracedInt  `ns:"curq_=0" help:"length that the last packet found"`
	Chance    sdk.TracedReal `ns:"prob1_=0.0" help:"chance of an early drop, before drops are spaced out"`
	MaxChance sdk.TracedReal `ns:"cur_max_p_=0" help:"chance of an early drop at the upper threshold"`

	ramp      ramp
	congested bool  // the last arrival found the average above the lower threshold
	sinceDrop tally // arrivals
	largest   int   // bytes in a packet so far
}

// leastCongested is the shortest queue, in its own unit, from which a packet is dropped early.
const leastCongested = 2

//go:embed red.tcl
var redScript string

// REDClass is Queue/RED.
func REDClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/RED", Help: "Random Early Detection, with its gentle and adaptive forms",
		New: func() sdk.Instance { return &RED{} },
		Commands: append(EarlyDropCommands(), LogCommand(),
			sdk.Command{Name: "link", Args: "wire", Help: "take automatic settings from the link's DelayLink", Run: (*RED).SetWire},
			sdk.Command{Name: "printstats", Help: "print the time average of the length; needs summarystats_", Run: (*RED).printStats},
		),
		Script: redScript,
	}
}

// Init takes the kind of trace for early drops.
func (r *RED) Init(args []sdk.Word) error { return r.TakeTraceType(args) }

// Reset empties the queue, and puts its settings into effect.
func (r *RED) Reset() {
	r.settle()
	r.Average.Set(0)
	r.MaxChance.Set(1 / r.InverseMaxChance)
	r.ramp = newRamp(r.Low, r.High, r.MaxChance.Get(), r.Gentle)
	r.congested, r.sinceDrop, r.adaptedAt = false, tally{}, 0
	if r.Debug {
		r.Stdout().Printf("Doing a queue reset\n")
	}
	r.ManagedQueue.Reset()
	if r.Debug {
		r.Stdout().Printf("Done queue reset\n")
	}
}

// Admit decides the fate of p.
func (r *RED) Admit(p *sdk.Packet, arrival sdk.Arrival) sdk.Verdict {
	if r.Weight < 0 {
		r.warnOfWeight()
	}
	r.largest = max(r.largest, p.Size)
	wasCongested := r.congested
	length := r.observe(&arrival)
	forced, early := length >= r.Capacity(), false
	switch {
	case !r.congested:
	case r.beyondRamp(r.Average.Get()):
		forced, r.congested = true, wasCongested
	case !wasCongested:
		r.sinceDrop = tally{1, p.Size}
	default:
		early = r.chosen(p, length) && !r.marked(p)
	}
	switch {
	case forced:
		if !r.CountsPastForced {
			r.sinceDrop = tally{}
		}
		return r.Victim(arrival)
	case early:
		r.DropEarly(&r.Connector, p)
		return sdk.Taken
	}
	return sdk.Accept
}

// observe brings the average and the counts up to date, and returns the length that the packet found.
func (r *RED) observe(arrival *sdk.Arrival) (length int) {
	length = r.LengthAt(arrival)
	average := r.Averaged(r.Average.Get(), length, arrival.Idle)
	r.adapt(average, arrival.Time)
	r.Average.Set(average)
	r.Length.Set(length)
	r.sinceDrop.add(arrival.Size)
	r.congested = average >= r.Low && length >= leastCongested
	return length
}

// beyondRamp reports whether the average is so high that every packet must go.
func (r *RED) beyondRamp(average float64) bool {
	top := r.High
	if r.Gentle {
		top = 2 * r.High
	}
	return !r.UseMarkLimit && average >= top
}

func (r *RED) chanceAt(average float64) float64 {
	return r.ramp.chance(average, r.High, r.MaxChance.Get(), r.Gentle)
}

// chosen draws whether p is to signal congestion.
func (r *RED) chosen(p *sdk.Packet, length int) bool {
	r.Chance.Set(r.chanceAt(r.Average.Get()))
	if r.Caution == spareWhenShort && float64(length) < r.drainedAverage() {
		return false
	}
	drawn := r.Random().Next()
	if r.Caution == easeWhenShort {
		if share := float64(length) / r.drainedAverage(); share < 1 {
			drawn *= 1 / share
		}
	}
	if !(drawn <= r.spaced(r.Chance.Get(), r.sinceDrop, p.Size)) {
		return false
	}
	r.sinceDrop = tally{}
	return true
}

// drainedAverage is what the average would fall to if the queue stood empty for a while.
func (r *RED) drainedAverage() float64 {
	const seconds = 0.05
	return libm.Pow(1-r.Weight, r.packetRate*seconds) * r.Average.Get()
}

func (r *RED) marked(p *sdk.Packet) bool {
	return r.Marks && (!r.UseMarkLimit || r.Chance.Get() < r.MarkLimit) && mark(p)
}

// Victim chooses the packet to lose when one must go.
func (r *RED) Victim(arrival sdk.Arrival) sdk.Verdict {
	switch {
	case r.DropFront: // ns-2 takes the second in line
		return sdk.Evict(min(1, arrival.Packets))
	case r.DropRandom:
		return sdk.Evict(r.Random().Intn(arrival.Packets + 1))
	}
	return sdk.Reject
}

// Capacity is the limit in the queue's unit.
func (r *RED) Capacity() int { return r.Limit * r.unit() }

// QueueOptions tells the host how to measure the queue.
func (r *RED) QueueOptions() sdk.QueueOptions {
	return sdk.QueueOptions{InBytes: r.InBytes, KeepsAverage: r.KeepsAverage}
}

// TraceVariable writes to the attached channel.
func (r *RED) TraceVariable(change sdk.Change) { r.Record(r.Now(), change) }

func (r *RED) printStats() {
	unit := ""
	if r.InBytes {
		unit = " (in bytes)"
	}
	length, until := r.ManagedQueue.Average()
	r.Stdout().Printf("True average queue: %5.3f%s time: %5.3f\n", length, unit, until)
}
