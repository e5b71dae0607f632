package fairqueue

import (
	"slices"

	"nsgo/sdk"
)

// FQ is Fair Queueing (Demers, Keshav and Shenker, 1989). Each flow has a queue
// of its own upstream; FQ holds the first packet of each, and sends the one that
// would finish first if the flows shared the link bit by bit.
type FQ struct {
	sdk.Queue
	SecondsPerByte float64 `ns:"secsPerByte_=0" help:"time that the link takes to send a byte"`
	_              int     `ns:"limit_=50,inert" help:"ignored, as in ns-2; each flow's queue has the limit of its class"`

	flows   []*fairFlow // by ID, which breaks ties
	waiting int
}

type fairFlow struct {
	id       int
	queue    sdk.Ref
	first    *sdk.Packet
	duration float64 // of first, on a link of its own
	start    float64
}

// FQClass is Queue/FQ.
func FQClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/FQ", Help: "Fair Queueing among flow IDs; FQLink gives each flow a queue",
		New: func() sdk.Instance { return &FQ{} },
		Commands: []sdk.Command{{Name: "install", Args: "flow queue", Help: "take the flow's packets from queue",
			Run: func(q *FQ, id int, queue sdk.Ref) { q.flow(id).queue = queue }}},
	}
}

func (q *FQ) flow(id int) *fairFlow {
	index, found := slices.BinarySearchFunc(q.flows, id, func(f *fairFlow, id int) int { return f.id - id })
	if !found {
		q.flows = slices.Insert(q.flows, index, &fairFlow{id: id})
	}
	return q.flows[index]
}

// ReceiveFrom takes the first packet of a flow from its queue.
func (q *FQ) ReceiveFrom(p *sdk.Packet, queue sdk.Ref) {
	q.flow(p.Flow).queue = queue
	q.Receive(p)
}

// Enqueue holds p as the first packet of its flow.
func (q *FQ) Enqueue(p *sdk.Packet) {
	flow := q.flow(p.Flow)
	if flow.first != nil {
		q.Failf("it holds one packet of each flow, and was given a second of flow %d; "+
			"make the link with `$ns simplex-link ... FQ`, which gives each flow a queue", p.Flow)
	}
	flow.first, flow.duration, flow.start = p, float64(p.Size)*q.SecondsPerByte, max(flow.start, q.Now())
	q.waiting++
}

// Dequeue returns the packet that would finish first, and asks its flow for another.
func (q *FQ) Dequeue() *sdk.Packet {
	var next *fairFlow
	var earliest float64
	for _, flow := range q.flows {
		if finish := flow.start + float64(flow.duration*float64(q.waiting)); flow.first != nil && (next == nil || finish < earliest) {
			next, earliest = flow, finish
		}
	}
	if next == nil {
		return nil
	}
	p := next.first
	next.first, next.start = nil, earliest
	q.waiting--
	next.queue.Resume()
	return p
}
