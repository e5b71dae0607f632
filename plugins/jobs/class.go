package jobs

import "nsgo/sdk"

// class is one class of traffic: its packets, its guarantees and the service that it has had.
type class struct {
	sdk.FIFO
	delayRatio, lossRatio      proportion
	maxDelay, maxLoss, minRate bound

	rate       float64 // bits a second allotted to it
	neededRate float64 // the least that meets its absolute guarantees
	period     busyPeriod
	loss       float64 // share of its bits lost in this busy period
	settled    float64 // the same at the last arrival, from which ns-2 counts each drop
	sent       window
}

// busyPeriod counts a class's bits since the queue was last idle.
type busyPeriod struct {
	arrived, kept, sent float64
	due                 float64 // what its rate would have sent by dueAt
	dueAt               float64
}

// bound is an absolute guarantee.
type bound struct {
	value float64
	set   bool
}

// proportion is a relative guarantee. It holds when each class's delay, or loss, times its weight is the same.
type proportion struct {
	weight float64
	set    bool
}

func (c *class) backlogged() bool { return c.Len() > 0 }
func (c *class) bits() float64    { return float64(bitsPerByte * c.Bytes()) }

// delay is how long the first packet has waited.
func (c *class) delay(now float64) float64 { return now - c.At(0).Timestamp }

// canLose reports whether the loss of so many more bits is within the guarantee.
func (c *class) canLose(bits float64) bool {
	return !c.maxLoss.set || !(c.loss+bits/c.period.arrived > c.maxLoss.value)
}

func (b *busyPeriod) add(bits, rate, now float64) {
	b.arrived += bits
	b.kept += bits
	if b.dueAt != 0 {
		b.due += float64((now - b.dueAt) * rate)
	}
	b.dueAt = now
}

func (c *class) measureLoss() {
	c.loss, c.settled = 0, 0
	if b := &c.period; b.arrived > 0 {
		c.loss, c.settled = (b.arrived-b.kept)/b.arrived, max(0, 1-b.kept/b.arrived)
	}
}
