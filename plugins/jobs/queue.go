package jobs

import (
	"math"

	"nsgo/sdk"
)

// Queue is the JoBS scheduler. At each arrival it shares the link's rate among
// the classes, and drops packets if that cannot meet their guarantees.
type Queue struct {
	sdk.Queue
	DropFront      bool    `ns:"drop_front_=false" help:"drop a class's oldest packet, not its newest"`
	Traces         bool    `ns:"trace_hop_=false" help:"write each class's loss, delay, rate and length to the trace-file"`
	SharesBuffer   bool    `ns:"shared_buffer_=1" help:"the classes share limit_, and do not have a quarter each"`
	SharesPain     int     `ns:"adc_resolution_type_=0" help:"to meet a delay bound, 0 drops from the late class and 1 from any"`
	MeanPacketBits float64 `ns:"mean_pkt_size_=4000" help:"bits in a typical packet"`

	classes   [classCount]*class
	wire      sdk.Ref
	bandwidth float64 // at this arrival
	id        int
	ready     bool
	busy      bool

	samplingPeriod, unsampled int
	baseGain                  float64
	monitor
}

func newQueue() *Queue {
	q := &Queue{samplingPeriod: 1}
	for i := range q.classes {
		q.classes[i] = &class{}
	}
	return q
}

// QueueClass is Queue/JoBS.
func QueueClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/JoBS", Help: "guarantees of delay, loss and rate for the packets of priority 1 to 4",
		New: func() sdk.Instance { return newQueue() },
		Commands: append(guaranteeCommands(), []sdk.Command{
			{Name: "link", Args: "wire", Help: "share out this DelayLink", Run: func(q *Queue, wire sdk.Ref) { q.wire = wire }},
			{Name: "sampling-period", Args: "packets", Help: "arrivals between corrections of proportional delay", Run: (*Queue).setSamplingPeriod},
			{Name: "id", Args: "number", Help: "name the link in warnings", Run: func(q *Queue, id int) { q.id = id }},
			{Name: "trace-file", Args: "name|null", Help: "set trace_hop_ and its file", Run: func(q *Queue, name string) {
				q.fileName, q.Traces = name, name != noFile
			}},
			{Name: "initialize", Help: "put the settings into effect", Run: (*Queue).initialize},
			{Name: "copyright-info", Help: "print who devised JoBS", Run: func(q *Queue) {
				q.Stdout().Printf("JoBS was devised by Nicolas Christin and Jorg Liebeherr at the University of Virginia.\n")
			}},
		}...),
	}
}

func (q *Queue) setSamplingPeriod(packets int) {
	if packets < 0 {
		q.Failf("sampling-period cannot be %d; give a number of packets such as 1", packets)
	}
	q.samplingPeriod = packets
}

func (q *Queue) initialize() {
	heaviest := 0.0
	for _, c := range q.classes {
		heaviest = max(heaviest, c.delayRatio.weight)
	}
	q.baseGain = -2 / (heaviest * q.MeanPacketBits * float64(q.samplingPeriod)) // the edge of stability
	q.ready = true
	if q.Traces {
		if q.fileName == "" {
			q.Failf("trace_hop_ is true but it has no file; add `$queue trace-file NAME`, or `$queue trace-file null`")
		}
		q.file = create(&q.Object, q.fileName)
	}
}

// Enqueue adds p to its class, and then sets the rates and drops that the guarantees call for.
func (q *Queue) Enqueue(p *sdk.Packet) {
	if q.wire.IsZero() || !q.ready {
		q.Failf("it is not set up; add `$queue link [$link link]`, its guarantees, and then `$queue initialize`")
	}
	c, bits, now := q.classes[classIndex(&q.Object, p)], bitsOf(p), q.Now()
	q.bandwidth = q.wire.Get("bandwidth_").Float()
	p.Timestamp = now
	c.Push(p)
	q.observe(bits)
	if !q.busy {
		q.busy = true
		for _, each := range q.classes {
			each.period = busyPeriod{}
		}
	}
	c.period.add(bits, c.rate, now)
	for _, each := range q.classes {
		each.measureLoss()
	}
	q.makeRoom(c, bits)
	q.setRates()
}

func (q *Queue) setRates() {
	q.shareEvenlyOnChange()
	q.unsampled++
	short := q.findNeededRates()
	if short {
		q.meetBounds()
	}
	if short || q.unsampled >= q.samplingPeriod {
		q.unsampled = 0
		q.correctDelayRatios()
	}
}

// shareEvenlyOnChange starts the rates afresh when a class has begun or ceased to have packets.
func (q *Queue) shareEvenlyOnChange() {
	backlogged, changed := 0, false
	for _, c := range q.classes {
		if c.backlogged() {
			backlogged++
		}
		changed = changed || c.backlogged() && c.rate <= negligible || !c.backlogged() && c.rate > 0
	}
	if !changed {
		return
	}
	for _, c := range q.classes {
		if c.rate = 0; c.backlogged() {
			c.rate = q.bandwidth / float64(backlogged)
		}
	}
}

// Dequeue serves the class that is furthest behind its rate.
func (q *Queue) Dequeue() *sdk.Packet {
	var next *class
	greatest := math.Inf(-1)
	for _, c := range q.classes {
		if lag := c.period.due - c.period.sent; c.backlogged() && lag > greatest {
			next, greatest = c, lag
		}
	}
	if q.busy = next != nil; !q.busy {
		return nil
	}
	p := next.Pop()
	next.period.sent += bitsOf(p)
	next.sent.add(bitsOf(p), q.Now()-p.Timestamp)
	return p
}
