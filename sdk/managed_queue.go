package sdk

import (
	"math"

	"nsgo/pluginapi"
)

// Arrival is the state of a ManagedQueue as a packet comes to it.
type Arrival = pluginapi.Arrival

// Verdict is what becomes of an arriving packet.
type Verdict int

// The verdicts; see also Evict.
const (
	// Accept queues the packet, with any marks that it was given.
	Accept Verdict = 0
	// Reject drops it.
	Reject Verdict = -1
	// Taken means that the manager has sent, kept or freed it itself.
	Taken Verdict = -2
)

// Evict queues the packet, and then drops the one so many places from the head.
func Evict(place int) Verdict { return Verdict(max(0, place) + 1) }

// Manager is what an object that embeds ManagedQueue must do.
type Manager interface {
	// Admit decides the fate of p. It alone enforces Limit.
	Admit(p *Packet, arrival Arrival) Verdict
}

// Waiver describes packets that the host may accept without asking. The zero Waiver covers none.
type Waiver = pluginapi.Waiver

// WaiveBelow covers every packet that finds a queue shorter than length. It draws no random number.
func WaiveBelow(length float64) Waiver {
	return Waiver{Below: length, Chance: -1, Count: math.MaxInt32, Largest: math.MaxInt32}
}

// Waiving is a Manager that can tell in advance of packets that it would accept
// unchanged. They cost no crossing of the process boundary.
type Waiving interface {
	// Waive runs after each verdict. Its answer holds until the next, or until a script changes the object.
	Waive() Waiver
	// Admitted reports a packet that it covered, later: before the next Admit, and before a
	// script uses the object. It may only update fields that nobody traces.
	Admitted(arrival Arrival)
}

// ManagedQueue is the base of a first-in, first-out queue that chooses only
// which packets to drop or mark, as they arrive (RFC 7567). The host keeps the
// packets and feeds the link, which makes it cheaper than a Queue.
type ManagedQueue struct {
	Connector
	Limit           int  `ns:"limit_=50" help:"most packets queued"`
	blocked         bool `ns:"blocked_=false" help:"it is waiting for the link"`
	unblockOnResume bool `ns:"unblock_on_resume_=true" help:"send again once the link is free"`

	manager Manager
	waiving Waiving
	started bool
	told    fifoSettings
}

// QueueOptions say how the host measures a ManagedQueue.
type QueueOptions struct {
	InBytes      bool // a Waiver and Average are in bytes, not packets
	KeepsAverage bool
}

// Measured is a Manager with QueueOptions. It is asked after each change by a script.
type Measured interface {
	QueueOptions() QueueOptions
}

type fifoSettings struct {
	target, dropTarget Ref
	options            int64
}

func (q *ManagedQueue) bound() {
	var ok bool
	if q.manager, ok = q.self.instance.(Manager); !ok {
		panic("a struct that embeds sdk.ManagedQueue needs the method Admit(*sdk.Packet, sdk.Arrival) sdk.Verdict")
	}
	q.waiving, _ = q.self.instance.(Waiving)
	q.self.managed = q
}

// Length returns what is waiting now. It asks the host; Admit has no need to.
func (q *ManagedQueue) Length() (packets, bytes int) {
	answer := q.ask(pluginapi.FIFOLength)
	return int(answer.Int), int(answer.Real)
}

// Average returns the time average of the length up to a time, if QueueOptions keeps it.
func (q *ManagedQueue) Average() (length, until float64) {
	return q.ask(pluginapi.FIFOAverage).Real, q.ask(pluginapi.FIFOAverageUntil).Real
}

// Reset drops every packet.
func (q *ManagedQueue) Reset() { q.ask(pluginapi.FIFOReset) }

// Receive hands the host a packet that comes from this process.
func (q *ManagedQueue) Receive(p *Packet) {
	q.runtime.call(pluginapi.Op{Code: pluginapi.OpReceive, Object: q.self.id, Value: Value{Packet: p}})
}

// Resume has the host send the next packet.
func (q *ManagedQueue) Resume() {
	q.runtime.call(pluginapi.Op{Code: pluginapi.OpResume, Object: q.self.id})
}

func (q *ManagedQueue) ask(name string) Value {
	return q.runtime.call(pluginapi.Op{Code: pluginapi.OpFIFO, Object: q.self.id, Name: name})
}

func (q *ManagedQueue) change(name string, peer Ref, number int64) {
	q.runtime.post(pluginapi.Op{Code: pluginapi.OpFIFO, Object: q.self.id, Peer: peer.id(), Name: name, Value: Value{Int: number}})
}

// handle keeps the host's FIFO in step with what a script does to the object.
func (q *ManagedQueue) handle(op *pluginapi.Op) Value {
	if op.Code == pluginapi.OpAdmit {
		return q.admit(op.Packet, op.Data)
	}
	const blocked = "blocked_"
	if op.Code == pluginapi.OpGet && op.Name == blocked {
		q.blocked = q.ask(pluginapi.FIFOBlocked).Int != 0
	}
	result := q.self.handle(op)
	q.started = q.started || op.Code == pluginapi.OpInit
	if op.Code == pluginapi.OpInit || q.started && op.Code == pluginapi.OpSet && op.Name == blocked {
		q.change(pluginapi.FIFOBlock, Ref{}, bitIf(q.blocked, 1))
	}
	if q.started {
		q.tellSettings()
	}
	return result
}

func bitIf(on bool, bit int64) int64 {
	if on {
		return bit
	}
	return 0
}

func (q *ManagedQueue) tellSettings() {
	var chosen QueueOptions
	if measured, ok := q.manager.(Measured); ok {
		chosen = measured.QueueOptions()
	}
	settings := fifoSettings{q.Target, q.DropTarget, bitIf(q.unblockOnResume, pluginapi.FIFOUnblocksOnResume) |
		bitIf(chosen.InBytes, pluginapi.FIFOCountsBytes) | bitIf(chosen.KeepsAverage, pluginapi.FIFOKeepsAverage)}
	if settings != q.told {
		q.told = settings
		q.change(pluginapi.FIFOTarget, settings.target, 0)
		q.change(pluginapi.FIFODropTarget, settings.dropTarget, 0)
		q.change(pluginapi.FIFOOptions, Ref{}, settings.options)
	}
}

func (q *ManagedQueue) admit(p *Packet, arrivals []byte) (answer Value) {
	unasked := len(arrivals)
	if p != nil {
		unasked -= pluginapi.ArrivalBytes
	}
	var arrival Arrival
	for at := 0; at < unasked; at += pluginapi.ArrivalBytes {
		arrival.Decode(arrivals[at:])
		q.waiving.Admitted(arrival)
	}
	if p == nil {
		return answer
	}
	arrival.Decode(arrivals[unasked:])
	switch verdict := q.manager.Admit(p, arrival); verdict {
	case Reject:
		q.Drop(p)
	case Taken:
	default:
		answer.Packet, answer.Int = p, int64(verdict)
	}
	if q.waiving != nil {
		q.waive(q.waiving.Waive())
	}
	return answer
}

func (q *ManagedQueue) waive(waiver Waiver) {
	if rt := q.runtime; waiver.Count > 0 {
		rt.line = waiver.Append(rt.line[:0])
		rt.post(pluginapi.Op{Code: pluginapi.OpFIFO, Object: q.self.id, Name: pluginapi.FIFOWaive, Data: rt.line})
	}
}
