package core

import (
	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

// DropTail is a link's first-in, first-out queue (manual section 7.2).
type DropTail struct {
	Connector
	Packets Backlog

	Limit           int  `ns:"limit_=50" help:"one more than the most packets it holds"`
	Blocked         bool `ns:"blocked_=false" help:"it is waiting for the link"`
	UnblockOnResume bool `ns:"unblock_on_resume_=true" help:"send again once the link is free"`
	DropFront       bool `ns:"drop_front_=false" help:"when full, drop the oldest packet, not the newest"`
	InBytes         bool `ns:"queue_in_bytes_=false" help:"the limit is limit_ times mean_pktsize_ bytes"`
	MeanPacketSize  int  `ns:"mean_pktsize_=500" help:"bytes a packet, for queue_in_bytes_"`
	KeepsAverage    bool `ns:"summarystats_=false" help:"keep the average length for printstats"`

	// Manager, if there is one, decides which packets to keep in place of Limit.
	Manager Manager

	// AverageLength is the time average up to AverageUntil.
	AverageLength, AverageUntil float64

	// An empty queue has nothing to do when its link becomes free, so that
	// event is only noted here, and scheduled if a packet comes first.
	linkFreeAt agenda.Instant
	noted      bool
	linkFree   agenda.Event

	// It is idle from when it finds nothing to send until a packet arrives.
	busy      bool
	idleSince float64

	borrower Signalled // see Lend
}

// Manager is the active queue management of a DropTail.
type Manager interface {
	// Enqueue adds p to the queue's Packets, or drops it. The queue has been idle for so many seconds.
	Enqueue(p *Packet, idle float64)
}

// Receive queues p, and sends it at once if the link is free.
func (q *DropTail) Receive(p *Packet, _ Upstream) {
	q.Settle()
	if !q.Blocked && q.Packets.Len() == 0 && q.isPlain() {
		q.Blocked, q.busy = true, true // the commonest case, with no need to store p
		q.sendUnwatched(p, q)
		return
	}
	q.enqueue(p)
	if !q.Blocked {
		if next := q.dequeue(); next != nil {
			q.Blocked = true
			q.Send(next, q)
		}
	}
}

// isPlain reports whether a packet that finds it empty needs no look.
func (q *DropTail) isPlain() bool {
	return q.Limit > 1 && q.Manager == nil && !q.InBytes && !q.KeepsAverage
}

// Settle brings Blocked up to date.
func (q *DropTail) Settle() {
	if q.borrower != nil {
		q.recall()
	}
	if !q.noted {
		return
	}
	q.noted = false
	if q.linkFreeAt.Before(q.Sim.Now) {
		q.Blocked = !q.UnblockOnResume
		q.busy, q.idleSince = false, q.linkFreeAt.Time
	} else {
		q.scheduleResume(q.linkFreeAt)
	}
}

// ResumeAt lets the queue send again at an instant.
func (q *DropTail) ResumeAt(at agenda.Instant) {
	q.Settle()
	if q.Packets.Len() == 0 && !q.KeepsAverage {
		q.linkFreeAt, q.noted = at, true
	} else {
		q.scheduleResume(at)
	}
}

func (q *DropTail) scheduleResume(at agenda.Instant) {
	if q.linkFree.Pending() {
		q.Sim.ResumeAt(q, at)
		return
	}
	q.linkFree.Handler = q
	q.Sim.Schedule(&q.linkFree, at)
}

// Fire handles the link becoming free.
func (q *DropTail) Fire() { q.Resume() }

// Resume sends the next packet, if there is one.
func (q *DropTail) Resume() {
	if next := q.dequeue(); next != nil {
		q.Send(next, q)
	} else {
		q.Blocked = !q.UnblockOnResume
	}
}

func (q *DropTail) enqueue(p *Packet) {
	q.Packets.pool = &q.Sim.Packets
	q.updateAverage()
	if q.Manager != nil {
		q.Manager.Enqueue(p, q.endIdle())
		return
	}
	full := q.Packets.Len()+1 >= q.Limit
	if q.InBytes {
		full = q.Packets.Bytes()+p.Size >= q.Limit*q.MeanPacketSize
	}
	switch {
	case !full:
		q.Packets.Push(p)
	case q.DropFront:
		q.Packets.Push(p)
		q.Drop(q.Packets.Pop())
	default:
		q.Drop(p)
	}
}

func (q *DropTail) dequeue() *Packet {
	q.updateAverage()
	p := q.Packets.Pop()
	q.busy, q.idleSince = p != nil, q.Sim.Now.Time
	return p
}

func (q *DropTail) endIdle() (seconds float64) {
	if q.busy {
		return 0
	}
	q.busy = true
	return q.Sim.Now.Time - q.idleSince
}

// lengthAndLimit gives both in bytes or both in packets.
func (q *DropTail) lengthAndLimit() (length, limit int) {
	if q.InBytes {
		return q.Packets.Bytes(), q.Limit * q.MeanPacketSize
	}
	return q.Packets.Len(), q.Limit
}

func (q *DropTail) updateAverage() {
	if now := q.Sim.Now.Time; q.KeepsAverage && now > q.AverageUntil {
		length, _ := q.lengthAndLimit()
		q.AverageLength = (float64(q.AverageUntil*q.AverageLength) + float64((now-q.AverageUntil)*float64(length))) / now
		q.AverageUntil = now
	}
}

// Signal answers a router's questions about the packets that wait.
func (q *DropTail) Signal(_ any, signal pluginapi.Signal) (answer pluginapi.Value) {
	switch signal.Name {
	case pluginapi.SignalTakeForHop:
		answer.Packet = q.Packets.TakeForHop(int(signal.Int))
	case pluginapi.SignalQueueLength:
		answer.Int = int64(q.Packets.Len())
	case pluginapi.SignalQueueFull:
		if q.Packets.Len()+1 >= q.Limit {
			answer.Int = 1
		}
	}
	return answer
}

// Shrink drops packets until the queue is within its limit.
func (q *DropTail) Shrink() {
	for q.Packets.Len() > 0 {
		if length, limit := q.lengthAndLimit(); length <= limit {
			return
		}
		victim := q.Packets.Len() - 1
		if q.DropFront {
			victim = 0
		}
		q.Drop(q.Packets.Remove(victim))
	}
}

// Reset drops every packet and forgets the average.
func (q *DropTail) Reset() {
	q.Settle()
	q.AverageLength, q.AverageUntil = 0, 0
	for p := q.dequeue(); p != nil; p = q.dequeue() {
		q.Drop(p)
	}
}
