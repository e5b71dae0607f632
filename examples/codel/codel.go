// Package codel is the Controlled Delay queue of RFC 8289.
package codel

import (
	"math"

	"nsgo/sdk"
)

// Plugin describes version 1.0.0.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "codel", Version: "1.0.0", Help: "the Controlled Delay queue",
		Classes: []*sdk.Class{{
			Name: "Queue/CoDel", Help: "drops at the head while packets wait too long",
			New: func() sdk.Instance { return &Queue{} },
		}},
	}
}

// Queue keeps the time that packets wait near a target.
type Queue struct {
	sdk.Queue
	TargetDelay float64 `ns:"target_=5ms,time,min=0" help:"acceptable standing delay"`
	Interval    float64 `ns:"interval_=100ms,time,min=0.000001" help:"how long the delay may stay above the target"`
	MTU         int     `ns:"mtu_=1500" help:"a queue of no more bytes than this is never too long"`

	// Spare, if set, may signal congestion some other way, and so keep a packet from being dropped.
	Spare func(p *sdk.Packet) bool

	packets          sdk.FIFO
	arrivals         []float64
	tolerateUntil    float64 // 0 while the delay is below the target
	dropping         bool
	nextDrop         float64
	count, lastCount int
}

// Enqueue notes when p arrived.
func (q *Queue) Enqueue(p *sdk.Packet) {
	if q.packets.Len() >= q.Limit {
		q.Drop(p)
		return
	}
	q.packets.Push(p)
	q.arrivals = append(q.arrivals, q.Now())
}

// Dequeue drops ever faster for as long as the delay stands (section 5.5).
func (q *Queue) Dequeue() *sdk.Packet {
	p, late := q.pop()
	for late && (!q.dropping || q.Now() >= q.nextDrop) {
		q.planNextDrop()
		if q.Spare != nil && q.Spare(p) {
			break
		}
		q.Drop(p)
		p, late = q.pop()
	}
	q.dropping = q.dropping && late
	return p
}

// pop takes the head, and reports whether the delay has been above the target for a whole interval.
func (q *Queue) pop() (p *sdk.Packet, late bool) {
	waited := 0.0
	if p = q.packets.Pop(); p != nil {
		waited, q.arrivals = q.Now()-q.arrivals[0], q.arrivals[1:]
	}
	switch {
	case waited < q.TargetDelay || q.packets.Bytes() <= q.MTU:
		q.tolerateUntil = 0
	case q.tolerateUntil == 0:
		q.tolerateUntil = q.Now() + q.Interval
	}
	return p, q.tolerateUntil != 0 && q.Now() >= q.tolerateUntil
}

// planNextDrop is the control law. Soon after an earlier spell of drops it resumes near that spell's rate.
func (q *Queue) planNextDrop() {
	const recentIntervals = 16
	if q.dropping {
		q.count++
	} else {
		drops := q.count - q.lastCount
		if q.count = 1; drops > 1 && q.Now()-q.nextDrop < recentIntervals*q.Interval {
			q.count = drops
		}
		q.dropping, q.lastCount, q.nextDrop = true, q.count, q.Now()
	}
	q.nextDrop += q.Interval / math.Sqrt(float64(q.count))
}
