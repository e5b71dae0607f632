package fairqueue

import "nsgo/sdk"

// SFQ is Stochastic Fairness Queueing (McKenney, 1990). Pairs of nodes hash to
// buckets, which take turns to send one packet.
type SFQ struct {
	sdk.Queue
	Capacity int `ns:"maxqueue_=40" help:"most packets in all buckets together"`
	Buckets  int `ns:"buckets_=16,min=1,max=1048576" help:"number of buckets"`
	_        int `ns:"limit_=50,inert" help:"ignored, as in ns-2; set maxqueue_"`

	flows     buckets[sdk.FIFO]
	held      int
	fairShare int
	begun     bool
}

// SFQClass is Queue/SFQ.
func SFQClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/SFQ", Help: "Stochastic Fairness Queueing",
		New: func() sdk.Instance { return &SFQ{} },
		Commands: []sdk.Command{
			{Name: "limit", Args: "packets", Help: "set maxqueue_, and with it each bucket's fair share", Run: (*SFQ).setCapacity},
			{Name: "buckets", Args: "count", Help: "set buckets_ of an empty queue", Run: (*SFQ).setBuckets},
		},
	}
}

func (q *SFQ) setCapacity(packets int) { q.Capacity, q.fairShare = packets, packets/q.Buckets }

func (q *SFQ) setBuckets(count int) {
	q.flows.checkRegrouping(q.Failf, count)
	q.Buckets, q.begun = count, false
}

// begin fixes the fair share: as in ns-2, a later change of maxqueue_ does not move it.
func (q *SFQ) begin() {
	if !q.begun {
		q.begun = true
		q.setCapacity(q.Capacity)
	}
}

// Enqueue drops p if its bucket holds half of the free room, or more than its share when room is short.
func (q *SFQ) Enqueue(p *sdk.Packet) {
	const modulus = 1<<20 - 1
	q.begin()
	bucket := q.flows.find(scramble(p.Src.Node+p.Dst.Node, modulus), q.Buckets)
	if room := q.Capacity - q.held; bucket.Len() >= room/2 || room < q.Buckets && bucket.Len() > q.fairShare {
		q.Drop(p)
		return
	}
	if bucket.Len() == 0 {
		q.flows.turns = append(q.flows.turns, bucket)
	}
	bucket.Push(p)
	q.held++
}

// Dequeue takes a packet from the bucket whose turn it is.
func (q *SFQ) Dequeue() *sdk.Packet {
	q.begin()
	if q.held == 0 {
		return nil
	}
	bucket := q.flows.turns[0]
	q.flows.rotate(bucket.Len() > 1)
	q.held--
	return bucket.Pop()
}
