package aqm

import "nsgo/sdk"

// virtualQueue is the base of a FIFO that signals congestion when a slower, imagined queue overflows.
type virtualQueue struct {
	sdk.Queue
	Log
	DropFront      bool          `ns:"drop_front_=0" help:"drop the oldest packet, not the newest"`
	MeanPacketSize int           `ns:"mean_pktsize_=1000,min=1" help:"bytes in a typical packet"`
	Length         sdk.TracedInt `ns:"curq_=0" help:"length"`

	packets   sdk.FIFO
	bandwidth float64
	backlog   float64 // of the virtual queue
	drainedAt float64
}

func virtualCommands(setWire any) []sdk.Command {
	return []sdk.Command{LogCommand(), {Name: "link", Args: "wire", Help: "take the capacity from the link's DelayLink", Run: setWire}}
}

func (q *virtualQueue) setWire(wire sdk.Ref) { q.bandwidth = bandwidthOf(&q.Object, wire) }

func (q *virtualQueue) checkWire() {
	if q.bandwidth == 0 {
		q.Failf("it does not know its link's capacity; add `$queue link [$link link]`")
	}
}

func (q *virtualQueue) drain(rate float64) {
	q.backlog, q.drainedAt = max(0, q.backlog-float64(rate*(q.Now()-q.drainedAt))), q.Now()
}

func (q *virtualQueue) dropOne() {
	if q.DropFront {
		q.Drop(q.packets.Pop())
	} else {
		q.Drop(q.packets.Remove(q.packets.Len() - 1))
	}
}

// TraceVariable writes to the attached channel.
func (q *virtualQueue) TraceVariable(change sdk.Change) { q.Record(q.Now(), change) }
