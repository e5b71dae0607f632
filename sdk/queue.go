package sdk

// Discipline is what an object that embeds Queue must do.
type Discipline interface {
	// Enqueue keeps p or drops it.
	Enqueue(p *Packet)
	// Dequeue returns the next packet to send, or nil.
	Dequeue() *Packet
}

// Queue is the base of a link's queue (manual chapter 7). It sends one packet
// at a time, and asks its Discipline for the next when the link is free.
type Queue struct {
	Connector
	Limit           int  `ns:"limit_=50" help:"most packets queued"`
	Blocked         bool `ns:"blocked_=false" help:"it is waiting for the link"`
	UnblockOnResume bool `ns:"unblock_on_resume_=true" help:"send again once the link is free"`

	discipline Discipline
}

func (q *Queue) bound() {
	var ok bool
	if q.discipline, ok = q.self.instance.(Discipline); !ok {
		panic("a struct that embeds sdk.Queue needs the methods Enqueue(*sdk.Packet) and Dequeue() *sdk.Packet")
	}
}

// Receive queues p, and sends a packet if the link is free.
func (q *Queue) Receive(p *Packet) {
	q.discipline.Enqueue(p)
	q.Offer()
}

// Offer sends a packet if the link is free. A queue that holds packets back
// calls it when one becomes ready.
func (q *Queue) Offer() {
	if q.Blocked {
		return
	}
	if p := q.discipline.Dequeue(); p != nil {
		q.Blocked = true
		q.Target.SendFrom(p, q.Self())
	}
}

// Resume sends the next packet, now that the link is free.
func (q *Queue) Resume() {
	if p := q.discipline.Dequeue(); p != nil {
		q.Target.SendFrom(p, q.Self())
	} else {
		q.Blocked = !q.UnblockOnResume
	}
}

// Reset drops every packet.
func (q *Queue) Reset() {
	for p := q.discipline.Dequeue(); p != nil; p = q.discipline.Dequeue() {
		q.Drop(p)
	}
}
