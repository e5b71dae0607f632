package wireless

import (
	"nsgo/pluginapi"
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// PriQueue is a drop-tail queue that puts routing packets at its head (manual section 16.1.3).
type PriQueue struct {
	sdk.Queue
	PrefersRouting bool `ns:"Prefer_Routing_Protocols=1" help:"put routing packets at the head"`
	DropFront      bool `ns:"drop_front_=false" help:"when full, drop the oldest packet, not the newest"`
	InBytes        bool `ns:"queue_in_bytes_=false" help:"the limit is limit_ times mean_pktsize_ bytes"`
	MeanPacketSize int  `ns:"mean_pktsize_=500" help:"bytes a packet, for queue_in_bytes_"`

	packets sdk.FIFO
	world   *world
}

// PriQueueClass is Queue/DropTail/PriQueue.
func PriQueueClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/DropTail/PriQueue", Help: "an interface queue that puts routing packets first",
		New: func() sdk.Instance { return &PriQueue{} },
	}
}

// Init finds the list of routing packet types.
func (q *PriQueue) Init([]sdk.Word) error {
	q.world = worldOf(q)
	return nil
}

// Enqueue keeps p, or drops it or another packet.
func (q *PriQueue) Enqueue(p *sdk.Packet) {
	switch {
	case q.PrefersRouting && q.world.isControl(p.Type):
		if q.packets.PushFront(p); q.packets.Len() >= q.Limit {
			q.Drop(q.packets.Remove(q.packets.Len() - 1))
		}
	case !q.isFull(p.Size):
		q.packets.Push(p)
	case q.DropFront:
		q.packets.Push(p)
		q.Drop(q.packets.Pop())
	default:
		q.Drop(p)
	}
}

func (q *PriQueue) isFull(bytes int) bool {
	if q.InBytes {
		return q.packets.Bytes()+bytes >= q.Limit*q.MeanPacketSize
	}
	return q.packets.Len()+1 >= q.Limit
}

// Dequeue returns the packet at the head.
func (q *PriQueue) Dequeue() *sdk.Packet { return q.packets.Pop() }

// Reset drops every packet, as scripts ask at the end of a run.
func (q *PriQueue) Reset() {
	for p := q.Dequeue(); p != nil; p = q.Dequeue() {
		q.DropFor(p, linklayer.DropAtEnd)
	}
}

// Signal answers a router's questions about the packets that wait.
func (q *PriQueue) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	switch signal.Name {
	case pluginapi.SignalTakeForHop:
		answer.Packet = q.packets.TakeForHop(int(signal.Int))
	case pluginapi.SignalQueueLength:
		answer.Int = int64(q.packets.Len())
	case pluginapi.SignalQueueFull:
		if q.isFull(0) {
			answer.Int = 1
		}
	}
	return answer
}
