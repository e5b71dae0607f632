package cbq

import "nsgo/sdk"

// Queue chooses the class that sends next: by priority, and in turn within one.
// Packets wait in the classes' own queues, which it resumes one at a time.
type Queue struct {
	sdk.Queue
	LargestPacket int `ns:"maxpkt_=1024,min=0" help:"bytes in the largest packet, for weights and for automaxidle"`
	_             int `ns:"limit_=50,inert" help:"ignored, as in ns-2; each class's queue has its own limit"`

	wire     sdk.Ref
	rule     rule
	topLevel int
	classes  []*TrafficClass
	rounds   [priorities]round
	weighted bool
	backlogs map[sdk.Ref]*backlog // by monitor
	fetched  *sdk.Packet
}

// round is the classes of one priority.
type round struct {
	turn *TrafficClass // in a ring of those with a queue
	// For weights: all of the classes, their shares, and the bytes of a round that a whole share is worth.
	count         int
	shares, bytes float64
}

// choice is a class that is to send. Without a payer it sends only because the link would be idle.
type choice struct {
	class, payer *TrafficClass
}

func newQueue(weighted bool) *Queue {
	return &Queue{topLevel: topmost, weighted: weighted, backlogs: map[sdk.Ref]*backlog{}}
}

// QueueClass is Queue/CBQ.
func QueueClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/CBQ", Help: "Class-Based Queueing; classes of one priority send a packet each in turn",
		New:      func() sdk.Instance { return newQueue(false) },
		Defaults: map[string]string{"algorithm_": "0"},
		Commands: []sdk.Command{
			{Name: "link", Args: "wire", Help: "share out this DelayLink", Run: func(q *Queue, wire sdk.Ref) { q.wire = wire }},
			{Name: "algorithm", Args: "ancestor-only|top-level|formal", Help: "choose when a class may borrow", Run: (*Queue).setRule},
			{Name: "insert-class", Args: "class", Help: "serve a CBQClass; `$link insert` does this", Run: (*Queue).insert},
		},
	}
}

// WeightedClass is Queue/CBQ/WRR.
func WeightedClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/CBQ/WRR", Help: "Class-Based Queueing; classes of one priority send in proportion to their shares",
		New: func() sdk.Instance { return newQueue(true) }, Extends: QueueClass(),
	}
}

func (q *Queue) bandwidth() float64 {
	if q.wire.IsZero() {
		q.Failf("it has no link to share out; add `$queue link [$link link]`")
	}
	bandwidth := q.wire.Get("bandwidth_").Float()
	if !(bandwidth > 0) {
		q.Failf("its link's bandwidth is %g; give the link a bandwidth such as 1.5Mb", bandwidth)
	}
	return bandwidth
}

func (q *Queue) insert(c *TrafficClass) {
	if c.share > 1 {
		c.Failf("its share is %g; give a fraction of the link from 0 to 1", c.share)
	}
	if c.scheduler != nil {
		c.Failf("it is in a link already; make a class for each link")
	}
	c.scheduler, c.byteRate = q, c.share*(q.bandwidth()/bitsPerByte)
	q.classes = append(q.classes, c)
	r := &q.rounds[c.Priority]
	switch {
	case c.queue.IsZero():
	case r.turn == nil:
		r.turn, c.next = c, c
	default:
		r.turn.next, c.next = c, r.turn.next
	}
	r.count++
	q.addShare(c.Priority, c.share)
}

// addShare works out the weights afresh: a round has room for one packet of each class.
func (q *Queue) addShare(priority int, change float64) {
	q.rounds[priority].shares += change
	for i := range q.rounds {
		if r := &q.rounds[i]; r.shares > 0 {
			r.bytes = float64(r.count*q.LargestPacket) / r.shares
		} else {
			r.bytes = 0
		}
	}
}

// wake has an idle link look for a packet, once the present event is over.
func (q *Queue) wake() {
	if !q.Blocked {
		q.Blocked = true
		q.ResumeAfter(0, q.Self())
	}
}

// Reset leaves the classes' queues alone, as in ns-2.
func (q *Queue) Reset() {}

// Receive takes the packet of the class that was resumed.
func (q *Queue) Receive(p *sdk.Packet) { q.Enqueue(p) }

// Enqueue holds p until Dequeue returns it.
func (q *Queue) Enqueue(p *sdk.Packet) {
	if q.fetched != nil {
		q.Failf("it was given packets that it did not ask for; give each class its queue with `$class install-queue $queue`")
	}
	q.fetched, q.Blocked = p, true
}

// Dequeue fetches a packet from the class that is to send.
func (q *Queue) Dequeue() *sdk.Packet {
	if chosen := q.choose(); chosen.class != nil {
		q.serve(chosen)
	}
	p := q.fetched
	q.fetched = nil
	return p
}

func (q *Queue) choose() choice {
	var fallback choice
	for i := range q.rounds {
		var chosen choice
		switch r := &q.rounds[i]; {
		case r.turn == nil:
		case q.weighted:
			chosen = q.searchWeighted(r, &fallback)
		default:
			chosen = q.search(r, &fallback)
		}
		if chosen.class != nil {
			return chosen
		}
	}
	return fallback
}

// consider returns the payer if c has a packet and may send it, and regulates c
// if it may not. The first class that could borrow becomes the fallback.
func (q *Queue) consider(c *TrafficClass, fallback *choice) (payer *TrafficClass) {
	if c.waiting() <= 0 {
		return nil
	}
	if fallback.class == nil && c.lender() != nil {
		fallback.class = c
	}
	if payer = q.payer(c, q.Now()); payer == nil {
		c.regulate(q.Now())
	}
	return payer
}

func (q *Queue) serve(chosen choice) {
	c, r := chosen.class, &q.rounds[chosen.class.Priority]
	r.turn = c.next
	c.queue.Resume()
	c.backlogChanged()
	if q.fetched == nil || chosen.payer == nil {
		return
	}
	size := q.fetched.Size
	if c.spendCredit(size) {
		r.turn = c
	}
	duration := bitsPerByte * float64(size) / q.bandwidth()
	for charged := c; charged != nil; charged = charged.parent {
		charged.charge(size, q.Now(), duration)
	}
	q.noteDeparture(c, chosen.payer)
}
