package aqm

import "nsgo/sdk"

// GK marks every packet from when its virtual queue overflows until that is empty again
// (Gibbens and Kelly, "Distributed Connection Acceptance Control for a Connectionless Network", 1999).
type GK struct {
	virtualQueue
	Scale float64 `ns:"ecnlim_=0.95,min=0" help:"the virtual queue's share of the real rate and limit"`

	packetRate float64
	marking    bool
}

// GKClass is Queue/GK.
func GKClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/GK", Help: "marks packets by Gibbens and Kelly's virtual queue",
		New: func() sdk.Instance { return &GK{} },
		Commands: virtualCommands(func(q *GK, wire sdk.Ref) {
			q.setWire(wire)
			q.packetRate = q.bandwidth / float64(bitsPerByte*q.MeanPacketSize)
		}),
	}
}

// serveVirtual leaves the clock of an empty virtual queue stopped, as ns-2 does.
func (q *GK) serveVirtual() {
	if q.backlog > 0 {
		q.drain(q.Scale * q.packetRate)
		q.marking = q.marking && q.backlog > 0
	}
}

// Enqueue counts p in the virtual queue, and keeps it if there is real room.
func (q *GK) Enqueue(p *sdk.Packet) {
	q.checkWire()
	q.serveVirtual()
	if q.backlog++; q.backlog > q.Scale*float64(q.Limit) {
		q.marking = true
		q.backlog--
	}
	if q.packets.Push(p); q.packets.Len() >= q.Limit {
		q.dropOne()
	}
	q.Length.Set(q.packets.Len())
}

// Dequeue returns the oldest packet, perhaps marked.
func (q *GK) Dequeue() *sdk.Packet {
	q.serveVirtual()
	p := q.packets.Pop()
	if p != nil && q.marking {
		mark(p)
	}
	return p
}
