package cbq

import (
	"fmt"

	"nsgo/pluginapi/libm"
	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

const (
	bitsPerByte = 8
	leafLevel   = 1
	topmost     = 32
	priorities  = 10
	// idleMemory is the inverse of the weight of each packet in the average idle time.
	idleMemory = 16
)

// TrafficClass is a node of the link-sharing tree. A leaf passes its packets to a queue of its own.
type TrafficClass struct {
	sdk.Connector
	Priority   int     `ns:"priority_=0,min=0,max=9" help:"0 is served first"`
	Level      int     `ns:"level_=1,min=1,max=32" help:"height in the tree; a leaf is 1"`
	ExtraDelay float64 `ns:"extradelay_=0.0" help:"seconds added to the wait of a class over its share"`
	MayBorrow  bool    `ns:"okborrow_=true" help:"it may use its parent's share"`
	Gain       float64 `ns:"automaxidle_gain_=0.9375" help:"weight of the past in the idle time, as automaxidle assumes it"`

	scheduler *Queue
	parent    *TrafficClass
	next      *TrafficClass // in the round of its priority
	queue     sdk.Ref
	monitor   sdk.Ref
	backlog   *backlog
	share     float64
	credit    int // bytes, in a weighted round
	estimator
}

// TrafficClassClass is CBQClass.
func TrafficClassClass() *sdk.Class {
	return &sdk.Class{
		Name: "CBQClass", Help: "a class of traffic in a CBQ link's tree",
		New:      func() sdk.Instance { return &TrafficClass{} },
		Defaults: map[string]string{"def_qtype_": "DropTail"},
		Commands: []sdk.Command{
			{Name: "setparams", Args: "parent okborrow share maxidle|auto priority level extradelay", Help: "set up the class", Run: (*TrafficClass).setUp},
			{Name: "install-queue", Args: "queue", Help: "keep a leaf's packets in queue", Run: (*TrafficClass).installQueue},
			{Name: "parent", Args: "class|none", Help: "borrow from class", Run: (*TrafficClass).setParent},
			{Name: "allot", Help: "its share of the link", Run: func(c *TrafficClass) string { return units.General(c.share) }},
			{Name: "allot", Args: "share", Help: "give it its first share", Run: (*TrafficClass).allot},
			{Name: "newallot", Args: "share", Help: "change the share of a class that is in a link", Run: (*TrafficClass).reallot},
			{Name: "maxidle", Args: "seconds", Help: "bound the credit that it earns while idle", Run: (*TrafficClass).setMaxIdle},
			{Name: "automaxidle", Args: "bandwidth bytes", Help: "set maxidle_ for a link and its largest packet", Run: (*TrafficClass).chooseMaxIdle},
			{Name: "qdisc", Help: "its queue", Run: func(c *TrafficClass) sdk.Ref { return c.queue }},
			{Name: "qdisc", Args: "queue", Help: "use a queue that is already blocked", Run: func(c *TrafficClass, queue sdk.Ref) { c.queue = queue }},
			{Name: "qmon", Help: "the monitor of its queue", Run: func(c *TrafficClass) sdk.Ref { return c.monitor }},
			{Name: "qmon", Args: "monitor", Help: "learn its backlog from monitor", Run: func(c *TrafficClass, m sdk.Ref) { c.monitor, c.backlog = m, nil }},
			{Name: "cbq", Help: "the Queue/CBQ that serves it", Run: func(c *TrafficClass) *Queue { return c.scheduler }},
		},
	}
}

func (c *TrafficClass) setUp(parent, mayBorrow sdk.Word, share float64, maxIdle, priority, level, extraDelay sdk.Word) sdk.Ref {
	c.allot(share)
	c.setParent(parent)
	self := c.Self()
	self.Call("set", "okborrow_", mayBorrow)
	self.Call("set", "maxidle_", maxIdle)
	self.Call("set", "priority_", priority)
	self.Call("set", "level_", level)
	self.Call("set", "extradelay_", extraDelay)
	return self
}

// installQueue makes the queue send only when it is resumed.
func (c *TrafficClass) installQueue(queue sdk.Ref) {
	queue.Call("set", "blocked_", true)
	queue.Call("set", "unblock_on_resume_", false)
	c.queue = queue
}

func (c *TrafficClass) setParent(name sdk.Word) {
	if name == "none" {
		c.parent = nil
		return
	}
	parent, isClass := sdk.LocalAs[*TrafficClass](c.Resolve(name))
	if !isClass {
		c.Failf("its parent cannot be %q; give a CBQClass, or none for the root", name)
	}
	for ancestor := parent; ancestor != nil; ancestor = ancestor.parent {
		if ancestor == c {
			c.Failf("with the parent %s it would be its own ancestor; the classes must form a tree", name)
		}
	}
	c.parent = parent
}

func (c *TrafficClass) checkShare(share float64) {
	if !(share >= 0) {
		c.Failf("its share cannot be %g; give a fraction of the link from 0 to 1", share)
	}
}

func (c *TrafficClass) allot(share float64) {
	c.checkShare(share)
	if c.share != 0 {
		c.Failf("it already has a share of %g; change it with newallot", c.share)
	}
	c.share = share
}

func (c *TrafficClass) reallot(share float64) {
	c.checkShare(share)
	scheduler, change := c.servedBy(), share-c.share
	c.share, c.byteRate = share, share*(scheduler.bandwidth()/bitsPerByte)
	scheduler.addShare(c.Priority, change)
}

func (c *TrafficClass) servedBy() *Queue {
	if c.scheduler == nil {
		c.Failf("it is in no link; add `$link insert $class`")
	}
	return c.scheduler
}

func (c *TrafficClass) setMaxIdle(seconds float64) error {
	if !(seconds >= 0) {
		return fmt.Errorf("maxidle cannot be %g; give 0 or more seconds, or auto", seconds)
	}
	c.maxIdle, c.bounded = seconds, true
	return nil
}

// chooseMaxIdle allows a burst of eight packets for each step of priority
// (Floyd, "Notes on Class-Based Queueing: Setting Parameters", 1995).
func (c *TrafficClass) chooseMaxIdle(bandwidth, largestPacket float64) (seconds float64) {
	const burstPerPriority = 8
	share := units.Real(units.General(c.share)) // ns-2 works from the six digits that allot prints
	if c.Gain != 0 && share != 0 && bandwidth != 0 {
		kept := libm.Pow(c.Gain, float64(burstPerPriority*c.Priority))
		seconds = largestPacket * bitsPerByte / bandwidth * max((1/share-1)*(1-kept)/kept, 1-c.Gain)
	}
	c.Self().Call("set", "maxidle_", seconds)
	return seconds
}

// Receive puts p in the class's queue, and wakes an idle link.
func (c *TrafficClass) Receive(p *sdk.Packet) {
	scheduler := c.servedBy()
	if c.Target.IsZero() {
		c.Failf("it was given a packet but has no queue; add `$class install-queue [new Queue/DropTail]` before `$link insert $class`")
	}
	scheduler.noteArrival(c)
	c.Target.Send(p)
	c.backlogChanged()
	scheduler.wake()
}

// lender is the class that this one may borrow from, if any.
func (c *TrafficClass) lender() *TrafficClass {
	if !c.MayBorrow {
		return nil
	}
	return c.parent
}
