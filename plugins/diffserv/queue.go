package diffserv

import "nsgo/sdk"

const (
	maxQueues      = 8
	maxPrecedences = 3
)

// Queue is a set of physical queues that share a link.
type Queue struct {
	sdk.Queue
	inUse int  `ns:"numQueues_=4,min=1,max=8" help:"physical queues that the scheduler serves"`
	marks bool `ns:"ecn_=0" help:"mark ECN-capable packets where RED would drop them"`

	queues    [maxQueues]physicalQueue
	red       redSettings
	behaviors phbTable
	scheduler scheduler
	counts    statistics

	wire, earlyDropTarget sdk.Ref
	// room is limit_ as it was at the last reset.
	room       int
	warnedRoom bool
}

// Init gives the queue its starting state.
func (q *Queue) Init([]sdk.Word) error {
	q.red.precedences = maxPrecedences
	for i := range q.queues {
		q.queues[i].redSettings, q.queues[i].weight = &q.red, 1
	}
	q.scheduler.finished = maxQueues
	q.Reset()
	return nil
}

// Reset clears the counts, reads limit_ and the link's bandwidth, and drops every packet.
func (q *Queue) Reset() {
	q.counts, q.room, q.scheduler.turn = statistics{}, q.Limit, 0
	for i := range q.queues {
		q.queues[i].service = service{}
	}
	if !q.wire.IsZero() && q.red.meanPacketSize > 0 {
		q.red.packetRate = q.wire.Get("bandwidth_").Float() / float64(bitsPerByte*q.red.meanPacketSize)
	}
	q.Queue.Reset()
}

// Enqueue gives p the per-hop behaviour of its code point.
func (q *Queue) Enqueue(p *sdk.Packet) {
	entry := q.behaviorOf(p)
	queue, counts := &q.queues[entry.queue], &q.counts[entry.codePoint]
	counts.arrived++
	verdict := forcedDrop
	if q.hasRoom(queue) {
		verdict = queue.judge(entry.precedence, &q.Object)
		if q.marks && p.Flags.Has(sdk.ECNCapable) && verdict != accept && verdict != tailDrop {
			p.Flags |= sdk.CongestionExperienced
			verdict = accept
		}
	}
	switch verdict {
	case accept:
		queue.push(p, entry.precedence)
	case earlyDrop:
		counts.droppedEarly++
		q.dropEarly(p)
	default:
		counts.dropped++
		q.Drop(p)
	}
}

func (q *Queue) hasRoom(queue *physicalQueue) bool {
	if q.Limit != q.room && !q.warnedRoom {
		q.warnedRoom = true
		q.Warnf("as in ns-2, a change of limit_ during the run has no effect until `reset`")
	}
	return queue.packets.Len() < q.room
}

func (q *Queue) dropEarly(p *sdk.Packet) {
	if q.earlyDropTarget.IsZero() {
		q.Drop(p)
	} else {
		q.earlyDropTarget.Send(p)
	}
}

// Dequeue takes a packet from the queue whose turn it is.
func (q *Queue) Dequeue() *sdk.Packet {
	served := q.queues[:q.inUse]
	queue := q.scheduler.choose(served)
	p := queue.packets.Pop()
	if p != nil {
		q.scheduler.account(served, p.Size, q.Now())
		queue.noteDeparture(q.behaviorOf(p).precedence, q.Now())
	}
	return p
}

// physical returns the queue that a script names.
func (q *Queue) physical(number int) *physicalQueue {
	if number < 0 || number >= maxQueues {
		q.Failf("there is no physical queue %d; they are numbered 0 to %d", number, maxQueues-1)
	}
	return &q.queues[number]
}

// virtual returns the precedence level that a script names.
func (q *Queue) virtual(number, precedence int) *virtualQueue {
	if precedence < 0 || precedence >= maxPrecedences {
		q.Failf("there is no precedence %d; they are numbered 0 to %d", precedence, maxPrecedences-1)
	}
	return &q.physical(number).levels[precedence]
}
