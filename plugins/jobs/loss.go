package jobs

// makeRoom drops a packet if the one of so many bits that has joined c overfills the buffer.
func (q *Queue) makeRoom(c *class, bits float64) {
	held := 0
	for _, each := range q.classes {
		held += each.Len()
	}
	switch {
	case !q.SharesBuffer && c.Len() > q.Limit/classCount:
		q.dropFrom(c)
	case held <= q.Limit:
	case !c.lossRatio.set && c.canLose(bits):
		q.dropFrom(c)
	default:
		loser := q.loser()
		if !q.canSpare(loser) {
			q.Warnf("link %d overflows, so a class loses more than init-alcs allows; raise its queue limit or the bound", q.id)
		}
		q.dropFrom(loser)
	}
}

// victim is the place of the packet that c would lose.
func (q *Queue) victim(c *class) int {
	if q.DropFront {
		return 0
	}
	return c.Len() - 1
}

func (q *Queue) canSpare(c *class) bool { return c.canLose(bitsOf(c.At(q.victim(c)))) }

func (q *Queue) dropFrom(c *class) (bits float64) {
	p := c.Remove(q.victim(c))
	bits = bitsOf(p)
	c.period.kept -= bits
	for _, each := range q.classes {
		each.loss = each.settled
	}
	c.loss += bits / c.period.arrived
	q.Drop(p)
	return bits
}

// loser is the class that has lost least for its proportion, if its bound allows.
// Otherwise it is the last class with packets, as in ns-2, or nil if there is none.
func (q *Queue) loser() *class {
	var luckiest, last *class
	mean := q.weightedMean(func(c *class) (proportion, float64) { return c.lossRatio, c.loss })
	least := 0.0
	for _, c := range q.classes {
		if !c.backlogged() {
			continue
		}
		last = c
		if excess := float64(c.lossRatio.weight*c.loss) - mean; c.lossRatio.set && excess <= least {
			luckiest, least = c, excess
		}
	}
	if luckiest != nil && q.canSpare(luckiest) {
		return luckiest
	}
	return last
}

// weightedMean averages a measure over the classes that have packets and a proportion for it.
func (q *Queue) weightedMean(measure func(*class) (proportion, float64)) float64 {
	sum, count := 0.0, 0.0
	for _, c := range q.classes {
		if !c.backlogged() {
			continue
		}
		if share, value := measure(c); share.set {
			sum += float64(share.weight * value)
			count++
		}
	}
	return sum / max(1, count)
}
