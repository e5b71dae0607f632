package aqm

import "nsgo/sdk"

// adaptationGain is how fast AVQ's virtual capacity follows the load.
const adaptationGain = 0.15

// AVQ is the Adaptive Virtual Queue, whose rate falls as the load passes a target (Kunniyur and Srikant,
// "Analysis and Design of an Adaptive Virtual Queue Algorithm for Active Queue Management", 2001).
type AVQ struct {
	virtualQueue
	FirstShare  float64 `ns:"ecnlim_=0.8,min=0" help:"the virtual queue's first share of the real rate"`
	LimitShare  float64 `ns:"buflim_=1.0,min=0" help:"its share of the real limit"`
	Utilisation float64 `ns:"gamma_=0.98,min=0" help:"share of the link that it aims to use"`
	InBytes     bool    `ns:"queue_in_bytes_=true" help:"measure the queues in bytes"`
	Marks       bool    `ns:"markpkts_=false" help:"mark ECN-capable packets, and drop none early"`
	MarksFront  bool    `ns:"markfront_=0" help:"mark the oldest packet, not the newest"`

	capacity, virtualRate float64
	adaptedAt             float64
	// held is the real length. As in ns-2, a drop from the front takes off the size of the arrival.
	held int
}

// AVQClass is Queue/Vq.
func AVQClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/Vq", Help: "the Adaptive Virtual Queue",
		New: func() sdk.Instance { return &AVQ{} }, Commands: virtualCommands((*virtualQueue).setWire),
	}
}

// measure is the length of so many bytes in one packet, in the queue's unit.
func (q *AVQ) measure(bytes int) int {
	if q.InBytes {
		return bytes
	}
	return 1
}

func (q *AVQ) begin() {
	q.checkWire()
	q.capacity = q.bandwidth / bitsPerByte
	if !q.InBytes {
		q.capacity = q.bandwidth / float64(bitsPerByte*q.MeanPacketSize)
	}
	q.virtualRate, q.adaptedAt = q.capacity*q.FirstShare, q.Now()
}

// Enqueue signals congestion if p does not fit in the virtual queue.
func (q *AVQ) Enqueue(p *sdk.Packet) {
	if q.capacity == 0 {
		q.begin()
	}
	length, unit := q.measure(p.Size), q.measure(q.MeanPacketSize)
	q.packets.Push(p)
	q.held += length
	q.drain(q.virtualRate)
	q.backlog += float64(length)
	overflows := q.backlog > q.LimitShare*float64(q.Limit)*float64(unit)
	if overflows {
		q.backlog = max(0, q.backlog-float64(length))
	}
	switch {
	case overflows && q.Marks && q.MarksFront:
		mark(q.packets.At(0))
	case overflows && q.Marks:
		mark(p)
	}
	droppedEarly := overflows && !q.Marks
	if !droppedEarly {
		q.adapt(length)
	}
	if droppedEarly || q.held > q.Limit*unit {
		q.held -= length
		q.dropOne()
	}
	q.Length.Set(q.held)
}

// adapt raises the virtual rate with time, and lowers it with each packet admitted.
func (q *AVQ) adapt(length int) {
	rise := float64(adaptationGain * q.Utilisation * q.capacity * (q.Now() - q.adaptedAt))
	q.virtualRate = max(0, min(q.capacity, q.virtualRate+rise-float64(adaptationGain*float64(length))))
	q.adaptedAt = q.Now()
}

// Dequeue returns the oldest packet.
func (q *AVQ) Dequeue() *sdk.Packet {
	p := q.packets.Pop()
	if p != nil {
		q.held -= q.measure(p.Size)
		q.Length.Set(q.held)
	}
	return p
}
