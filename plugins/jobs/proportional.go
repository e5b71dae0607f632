package jobs

import "slices"

// steered reports whether the feedback loop for proportional delay acts on the class now.
func (c *class) steered() bool { return c.delayRatio.set && c.backlogged() }

// correctDelayRatios is one step of the feedback loop. Each class's rate moves
// with how far its weighted delay is from the mean, within what the bounds leave.
func (q *Queue) correctDelayRatios() {
	available, backlogged := q.bandwidth, false
	for _, c := range q.classes {
		backlogged = backlogged || c.backlogged()
		if c.backlogged() && !c.delayRatio.set {
			available -= c.rate
		}
	}
	if available < negligible || !backlogged {
		return
	}
	now, gain := q.Now(), q.gain(available)
	mean := q.weightedMean(func(c *class) (proportion, float64) { return c.delayRatio, c.delay(now) })
	var changes [classCount]float64
	for i, c := range q.classes {
		if c.steered() {
			changes[i] = gain * (mean - float64(c.delayRatio.weight*c.delay(now)))
		}
	}
	q.saturate(&changes, available)
	for i, c := range q.classes {
		c.rate += changes[i]
	}
}

// gain scales the controller by the rate that it has to share, the load, and the smallest class's part of the traffic.
func (q *Queue) gain(available float64) float64 {
	total, smallest := 0.0, 1.0
	for _, c := range q.classes {
		if c.delayRatio.set {
			total += c.period.kept
		}
	}
	for _, c := range q.classes {
		if part := c.period.kept / total; part < smallest {
			smallest = part
		}
	}
	return q.baseGain * (available * available) * smallest * q.load * max(q.load, 1)
}

// saturate keeps each rate between what its class needs and what is available.
func (q *Queue) saturate(changes *[classCount]float64, available float64) {
	debt := 0.0
	for i, c := range q.classes {
		switch wanted := changes[i] + c.rate; {
		case !c.delayRatio.set:
		case wanted > available:
			q.giveAllTo(i, changes, available)
			return
		case wanted < c.neededRate:
			debt += c.neededRate - wanted
			changes[i] = c.neededRate - c.rate
		}
	}
	// The last classes pay for the raising of others.
	for i, c := range slices.Backward(q.classes[:]) {
		if debt > 0 && c.steered() {
			paid := min(debt, changes[i]+c.rate-c.neededRate)
			changes[i] -= paid
			debt -= paid
		}
	}
}

// giveAllTo leaves each class but one only what it needs.
func (q *Queue) giveAllTo(winner int, changes *[classCount]float64, available float64) {
	needed := 0.0
	for i, c := range q.classes {
		if c.delayRatio.set {
			changes[i] = c.neededRate - c.rate
		}
		if c.steered() {
			needed += max(0, c.neededRate)
		}
	}
	c := q.classes[winner]
	changes[winner] = available - c.rate + c.neededRate - needed
}
