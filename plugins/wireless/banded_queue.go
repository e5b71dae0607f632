package wireless

import (
	"nsgo/pluginapi"
	"nsgo/plugins/linklayer"
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// The bands of a BandedQueue, the most urgent first.
const (
	routingBand = iota
	realTimeBand
	acknowledgmentBand
	otherBand
	bandCount
)

// bandLimit is the most packets in a band. ns-2 ignores -ifqLen for this queue.
const bandLimit = 50

// BandedQueue is CMUPriQueue, the interface queue of DSR: four FIFOs in strict priority.
type BandedQueue struct {
	sdk.Connector
	bands   [bandCount]sdk.FIFO
	blocked bool
	world   *world
}

// BandedQueueClass is CMUPriQueue.
func BandedQueueClass() *sdk.Class {
	return &sdk.Class{
		Name: "CMUPriQueue", Help: "an interface queue with four bands of 50 packets: routing, audio and video, ACKs, the rest",
		New:      func() sdk.Instance { return &BandedQueue{} },
		Defaults: map[string]string{"qlen_logthresh_": "10", "fw_logthresh_": "25"},
		Commands: []sdk.Command{
			{Name: "logtarget", Args: "trace", Help: "accepted; ns-2 never writes this log", Run: func(*BandedQueue, sdk.Ref) {}},
			{Name: "ipaddr", Args: "address", Help: "accepted; it is for that log", Run: func(*BandedQueue, int) {}},
		},
	}
}

// Init finds the list of routing packet types.
func (q *BandedQueue) Init([]sdk.Word) error {
	q.world = worldOf(q)
	return nil
}

func (q *BandedQueue) bandOf(t sdk.PacketType) *sdk.FIFO {
	switch {
	case q.world.isControl(t):
		return &q.bands[routingBand]
	case t == typeAudio || t == typeVideo:
		return &q.bands[realTimeBand]
	case t == tcp.TypeAck:
		return &q.bands[acknowledgmentBand]
	}
	return &q.bands[otherBand]
}

// Receive queues p, and sends a packet if the MAC is free.
func (q *BandedQueue) Receive(p *sdk.Packet) {
	band := q.bandOf(p.Type)
	if band.Len() >= bandLimit {
		q.DropFor(p, linklayer.DropQueueFull)
		return
	}
	if band.Push(p); !q.blocked {
		q.Resume()
	}
}

// Resume sends the most urgent packet.
func (q *BandedQueue) Resume() {
	p := q.dequeue()
	if q.blocked = p != nil; q.blocked {
		q.Target.SendFrom(p, q.Self())
	}
}

func (q *BandedQueue) dequeue() *sdk.Packet {
	for i := range q.bands {
		if p := q.bands[i].Pop(); p != nil {
			return p
		}
	}
	return nil
}

// Reset drops every packet, as scripts ask at the end of a run.
func (q *BandedQueue) Reset() {
	for p := q.dequeue(); p != nil; p = q.dequeue() {
		q.DropFor(p, linklayer.DropAtEnd)
	}
}

// Signal answers a router's questions about the packets that wait.
func (q *BandedQueue) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	switch signal.Name {
	case pluginapi.SignalTakeForHop:
		for i := 0; i < bandCount && answer.Packet == nil; i++ {
			answer.Packet = q.bands[i].TakeForHop(int(signal.Int))
		}
	case pluginapi.SignalQueueLength:
		for i := range q.bands {
			answer.Int += int64(q.bands[i].Len())
		}
	case pluginapi.SignalQueueFull:
		if q.bandOf(sdk.PacketType(signal.Int)).Len() >= bandLimit {
			answer.Int = 1
		}
	}
	return answer
}
