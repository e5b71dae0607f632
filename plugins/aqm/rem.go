package aqm

import (
	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// backlogWeight is how much the price heeds the backlog, beside the excess of input over capacity.
const backlogWeight = 0.1

// REM is Random Exponential Marking (Athuraliya, Li, Low and Yin, "REM: Active Queue
// Management", 2001). A price follows the load, and sets the chance of a drop or mark.
type REM struct {
	sdk.Queue
	Log
	Step           float64 `ns:"gamma_=0.001" help:"how fast the price follows the load"`
	Base           float64 `ns:"phi_=1.001,min=1" help:"the chance is 1 - phi_^-price"`
	InputWeight    float64 `ns:"inw_=1" help:"weight of each period in the average input"`
	Period         float64 `ns:"pupdtime_=0.002" help:"seconds between changes of price"`
	Reference      float64 `ns:"pbo_=20.0" help:"packets that it aims to hold"`
	MeanPacketSize float64 `ns:"mean_pktsize_=1000,min=1" help:"bytes in a typical packet"`
	InBytes        bool    `ns:"qib_=false" help:"measure the queue in bytes, and weigh packets by size"`
	Marks          bool    `ns:"markpkts_=false" help:"mark ECN-capable packets as they leave, and drop none early"`

	Chance sdk.TracedReal `ns:"prob_=0.0" help:"chance of a drop or mark"`
	Length sdk.TracedInt  `ns:"curq_=0.0" help:"length"`
	Marked float64        `ns:"pmark_=0.0" help:"packets marked"`

	packets      sdk.FIFO
	forgotten    int // bytes held at the last reset, which ns-2 leaves out of its count from then on
	wire         sdk.Ref
	packetRate   float64
	price        float64
	input        tally // in this period
	averageInput float64
	pricer       *sdk.Timer
}

// REMClass is Queue/REM.
func REMClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/REM", Help: "Random Exponential Marking",
		New: func() sdk.Instance { return &REM{} },
		Commands: []sdk.Command{
			LogCommand(),
			{Name: "link", Args: "wire", Help: "take the capacity from the link's DelayLink", Run: (*REM).setWire},
		},
	}
}

// Init starts the price.
func (q *REM) Init([]sdk.Word) error {
	q.pricer = q.NewTimer(q.reprice)
	q.Reset()
	return nil
}

func (q *REM) setWire(wire sdk.Ref) {
	q.wire = wire
	q.packetRate = bandwidthOf(&q.Object, wire) / (bitsPerByte * q.MeanPacketSize)
}

// Reset restarts the price. As in ns-2, the packets stay.
func (q *REM) Reset() {
	if !q.wire.IsZero() {
		q.setWire(q.wire)
	}
	q.price, q.input, q.averageInput, q.Marked = 0, tally{}, 0, 0
	q.forgotten = q.packets.Bytes()
	q.Chance.Set(0)
	q.startPeriod()
}

func (q *REM) bytes() int { return q.packets.Bytes() - q.forgotten }

func (q *REM) length() int {
	if q.InBytes {
		return q.bytes()
	}
	return q.packets.Len()
}

func (q *REM) startPeriod() {
	if !(q.Period > 0) {
		q.Failf("pupdtime_ is %g, so time would stand still; set the seconds between changes of price, such as 0.002", q.Period)
	}
	q.pricer.Reset(q.Period)
}

func (q *REM) reprice() {
	input, backlog := q.InputWeight*float64(q.input.packets), float64(q.packets.Len())
	if q.InBytes {
		input, backlog = q.InputWeight*float64(q.input.bytes)/q.MeanPacketSize, float64(q.bytes())/q.MeanPacketSize
	}
	q.input, q.averageInput = tally{}, float64(q.averageInput*(1-q.InputWeight))+float64(input)
	excess := q.averageInput + float64(backlogWeight*(backlog-q.Reference)) - float64(q.Period*q.packetRate)
	q.price = max(0, q.price+float64(q.Step*excess))
	q.Chance.Set(1 - libm.Pow(q.Base, -q.price))
	q.startPeriod()
}

func (q *REM) chanceFor(p *sdk.Packet) float64 {
	if q.InBytes {
		return q.Chance.Get() * float64(p.Size) / q.MeanPacketSize
	}
	return q.Chance.Get()
}

// Enqueue keeps p or drops it.
func (q *REM) Enqueue(p *sdk.Packet) {
	q.input.add(p.Size)
	full := q.packets.Len()+1 >= q.Limit
	if q.InBytes {
		full = float64(q.bytes()+p.Size) >= float64(q.Limit)*q.MeanPacketSize
	}
	if full || !q.Marks && q.Random().Next() <= q.chanceFor(p) {
		q.Drop(p)
	} else {
		q.packets.Push(p)
	}
	q.Length.Set(q.length())
}

// Dequeue returns the oldest packet, perhaps marked.
func (q *REM) Dequeue() *sdk.Packet {
	p := q.packets.Pop()
	if q.Marks {
		drawn := q.Random().Next() // ns-2 draws even when there is no packet
		if p != nil && drawn <= q.chanceFor(p) && mark(p) {
			q.Marked++
		}
	}
	q.Length.Set(q.length())
	return p
}

// TraceVariable writes to the attached channel.
func (q *REM) TraceVariable(change sdk.Change) { q.Record(q.Now(), change) }
