package aqm

import "nsgo/sdk"

// PI holds the queue at a set length with a proportional-integral controller (Hollot, Misra,
// Towsley and Gong, "On Designing Improved Controllers for AQM Routers Supporting TCP Flows", 2001).
type PI struct {
	sdk.Queue
	EarlyDrops
	Log
	Gain           float64 `ns:"a_=0.00001822" help:"weight of the present error in the length"`
	EarlierGain    float64 `ns:"b_=0.00001816" help:"weight of the error one sample earlier"`
	SampleRate     float64 `ns:"w_=170" help:"samples a second"`
	Reference      float64 `ns:"qref_=50" help:"packets that it aims to hold"`
	MeanPacketSize int     `ns:"mean_pktsize_=500,min=1" help:"bytes in a typical packet"`
	InBytes        bool    `ns:"queue_in_bytes_=false" help:"measure the queue in bytes"`
	BySize         bool    `ns:"bytes_=false" help:"a packet's chance of an early drop is in proportion to its size"`
	Marks          bool    `ns:"setbit_=false" help:"mark ECN-capable packets, and do not drop them"`

	Chance sdk.TracedReal `ns:"prob_=0" help:"chance of an early drop"`
	Length sdk.TracedInt  `ns:"curq_=0" help:"length before the last arrival or after the last departure"`

	packets       sdk.FIFO
	earlierLength int
	sampler       *sdk.Timer
}

// PIClass is Queue/PI.
func PIClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/PI", Help: "early drops under a proportional-integral controller",
		New: func() sdk.Instance { return &PI{} },
		Commands: append(EarlyDropCommands(), LogCommand(),
			sdk.Command{Name: "link", Args: "wire", Help: "accepted as by RED; PI needs nothing from its link", Run: func(*PI, sdk.Ref) {}},
		),
	}
}

// Init starts the controller.
func (q *PI) Init(args []sdk.Word) error {
	q.sampler = q.NewTimer(q.sample)
	q.Reset()
	return q.TakeTraceType(args)
}

// Reset restarts the controller and empties the queue.
func (q *PI) Reset() {
	q.Chance.Set(0)
	q.Length.Set(0)
	q.earlierLength = 0
	q.sample()
	q.Queue.Reset()
}

func (q *PI) unit() int {
	if q.InBytes {
		return q.MeanPacketSize
	}
	return 1
}

func (q *PI) length() int {
	if q.InBytes {
		return q.packets.Bytes()
	}
	return q.packets.Len()
}

func (q *PI) sample() {
	if !(q.SampleRate > 0) {
		q.Failf("w_ is %g, so it would never look at its length; set the samples a second, such as 170", q.SampleRate)
	}
	length := q.length()
	change := float64(q.Gain*q.excess(length)) - float64(q.EarlierGain*q.excess(q.earlierLength))
	q.Chance.Set(min(1, max(0, change+q.Chance.Get())))
	q.earlierLength = length
	q.sampler.Reset(1 / q.SampleRate)
}

// excess is by how many packets a length is over the reference.
func (q *PI) excess(length int) float64 { return float64(length)/float64(q.unit()) - q.Reference }

// Enqueue keeps p or drops it.
func (q *PI) Enqueue(p *sdk.Packet) {
	length := q.length()
	q.Length.Set(length)
	switch {
	case length >= q.Limit*q.unit():
		q.Drop(p)
	case !q.chosen(p) || q.Marks && mark(p):
		q.packets.Push(p)
	default:
		q.DropEarly(&q.Connector, p)
	}
}

func (q *PI) chosen(p *sdk.Packet) bool {
	chance := q.Chance.Get()
	if q.BySize {
		chance = chance * float64(p.Size) / float64(q.MeanPacketSize)
	}
	return q.Random().Next() <= chance
}

// Dequeue returns the oldest packet.
func (q *PI) Dequeue() *sdk.Packet {
	p := q.packets.Pop()
	q.Length.Set(q.length())
	return p
}

// TraceVariable writes to the attached channel.
func (q *PI) TraceVariable(change sdk.Change) { q.Record(q.Now(), change) }
