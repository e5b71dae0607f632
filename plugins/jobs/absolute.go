package jobs

import "math"

// negligible stands in for zero in a rate or a time.
const negligible = 1e-10

// findNeededRates reports whether a class has less than its bounds on delay and rate call for.
func (q *Queue) findNeededRates() (short bool) {
	for _, c := range q.classes {
		if c.neededRate = 0; !c.backlogged() || !c.maxDelay.set && !c.minRate.set {
			continue
		}
		if c.minRate.set {
			c.neededRate = c.minRate.value
		}
		if left := c.maxDelay.value - c.delay(q.Now()); c.maxDelay.set && left > 0 {
			c.neededRate = max(c.neededRate, c.bits()/left)
		} else if c.maxDelay.set {
			c.neededRate = math.Inf(1)
		}
		short = short || c.neededRate > c.rate
	}
	return short
}

// plan is a class's part in meeting the bounds.
type plan struct {
	*class
	granted  float64 // its new rate
	surplus  float64 // of that over its needs
	timeLeft float64 // to send its backlog, if it has a bound on delay
	backlog  float64
}

func (q *Queue) planFor(c *class) plan {
	p := plan{class: c, surplus: c.rate, backlog: c.bits()}
	if !c.backlogged() {
		return p
	}
	p.granted = c.rate
	if c.maxDelay.set {
		p.timeLeft = max(c.maxDelay.value-c.delay(q.Now()), negligible)
		p.surplus = c.rate - p.backlog/p.timeLeft
	}
	if c.minRate.set {
		p.surplus = min(p.surplus, c.rate-c.minRate.value)
	}
	return p
}

// late reports whether the class cannot send its backlog in time.
func (p *plan) late() bool { return p.surplus < 0 && p.maxDelay.set && p.backlogged() }

// sendable is the bits that it can.
func (p *plan) sendable() float64 { return float64(p.timeLeft * p.granted) }

// meetBounds moves rate to the classes that need it, and drops what even that cannot send in time.
func (q *Queue) meetBounds() {
	var plans [classCount]plan
	for i, c := range q.classes {
		plans[i] = q.planFor(c)
	}
	moveSurplus(&plans)
	for _, p := range plans {
		if p.backlogged() {
			p.rate += p.granted - p.rate // not quite granted, after rounding
		} else {
			p.rate = 0
		}
	}
	if q.SharesPain == 1 {
		q.dropFromAny(&plans)
	} else {
		q.dropFromLate(&plans)
	}
	for _, p := range plans {
		switch {
		case p.backlogged() && p.minRate.set:
			p.neededRate = p.granted
		case p.backlogged() && p.maxDelay.set:
			p.neededRate = p.backlog / p.timeLeft
		default:
			p.neededRate = 0
		}
	}
}

// moveSurplus gives to the first classes in need, and takes from the last that have more than they need.
func moveSurplus(plans *[classCount]plan) {
	for first, last := 0, classCount-1; first < classCount && last >= 0; {
		switch taker, giver := &plans[first], &plans[last]; {
		case !(taker.surplus < 0):
			first++
		case !(giver.surplus > 0):
			last--
		default:
			moved := min(giver.surplus, -taker.surplus)
			giver.granted, giver.surplus = giver.granted-moved, giver.surplus-moved
			taker.granted, taker.surplus = taker.granted+moved, taker.surplus+moved
		}
	}
}

// dropFromLate cuts each late class's backlog to what it can send, until a bound on loss forbids it.
func (q *Queue) dropFromLate(plans *[classCount]plan) {
	allowed := true
	for i := range plans {
		p := &plans[i]
		if !p.late() {
			continue
		}
		for allowed && p.backlogged() && p.bits() > p.sendable() {
			if allowed = q.canSpare(p.class); allowed {
				q.dropFrom(p.class)
			}
		}
		p.backlog = p.bits()
	}
}

// dropFromAny drops as much as the late classes cannot send, from the classes that the loss guarantees choose.
func (q *Queue) dropFromAny(plans *[classCount]plan) {
	excess := 0.0
	for _, p := range plans {
		if p.late() {
			excess += p.backlog - p.sendable()
		}
	}
	for excess > 0 {
		loser := q.loser()
		if loser == nil || !q.canSpare(loser) {
			return
		}
		excess -= q.dropFrom(loser)
	}
}
