package registry

import (
	"errors"

	"nsgo/core"
	"nsgo/pluginapi"
)

// untoldLimit bounds the arrivals that a plugin has yet to hear of, in bytes.
const untoldLimit = 512 * pluginapi.ArrivalBytes

// managedFIFO keeps and sends the packets of a plugin's queue, so that a packet
// costs at most one crossing: the one for its verdict.
type managedFIFO struct {
	core.DropTail
	owner  *Object
	waiver pluginapi.Waiver
	untold []byte // arrivals
}

// Enqueue carries out the plugin's verdict on p.
func (f *managedFIFO) Enqueue(p *core.Packet, idle float64) {
	if f.Target == nil && !f.Blocked {
		core.Fail(f.owner, errors.New("it has a packet to pass on but no target"))
	}
	var arrival pluginapi.Arrival // a literal would be built apart and copied, which stalls the processor
	arrival.Time, arrival.Idle, arrival.Size, arrival.Packets, arrival.Bytes = f.Sim.Now.Time, idle, p.Size, f.Packets.Len(), f.Packets.Bytes()
	f.untold = arrival.Append(f.untold)
	if len(f.untold) < untoldLimit && f.waived(&arrival) {
		f.Packets.Push(p)
		return
	}
	f.waiver.Count = 0
	verdict := f.tell(p)
	if kept := verdict.Packet; kept != nil {
		if kept.Size < 0 || kept.Size > maxPacketBytes {
			f.refuse("it queued a packet of an impossible size")
		}
		f.Packets.Push(kept)
	}
	if verdict.Int != 0 {
		victim := f.Packets.Remove(int(verdict.Int - 1))
		if victim == nil {
			f.refuse("it evicted a packet that its queue does not hold")
		}
		f.Drop(victim)
	}
}

// waived reports whether the waiver covers an arrival, and if so uses it.
func (f *managedFIFO) waived(arrival *pluginapi.Arrival) bool {
	w, length := &f.waiver, float64(arrival.Packets)
	if f.InBytes {
		length = float64(arrival.Bytes)
	}
	if w.Count <= 0 || arrival.Size > int(w.Largest) || !(length >= w.From && length < w.Below) {
		return false
	}
	if w.Chance >= 0 {
		undrawn := f.Sim.Random.Seed
		if f.Sim.Random.Seed.Next() <= w.Chance {
			f.Sim.Random.Seed = undrawn
			return false
		}
	}
	w.Count--
	return true
}

func (f *managedFIFO) refuse(what string) { core.Fail(nil, f.owner.endpoint.fault(f.owner, what)) }

// tell reports the arrivals so far, and asks about p if there is one.
func (f *managedFIFO) tell(p *core.Packet) pluginapi.Value {
	arrivals := f.untold
	f.untold = arrivals[:0] // the SDK has read them before anything can arrive again
	op := pluginapi.Op{Code: pluginapi.OpAdmit, Object: f.owner.id, Value: pluginapi.Value{Packet: p}, Data: arrivals}
	return f.owner.endpoint.call(f.owner, &op)
}

// catchUp brings the plugin up to date before another operation on its queue.
func (f *managedFIFO) catchUp(next pluginapi.Code) {
	if len(f.untold) > 0 {
		f.tell(nil)
	}
	if next != pluginapi.OpGet {
		f.waiver.Count = 0
	}
}

func (e *endpoint) changeFIFO(op *pluginapi.Op) (answer pluginapi.Value) {
	owner := lookUp[*Object](e, op.Object, "queue")
	if owner.endpoint != e {
		refuse("it named another plugin's object as its queue")
	}
	if owner.fifo == nil {
		owner.fifo = &managedFIFO{owner: owner}
		owner.fifo.Sim, owner.fifo.Manager = e.sim, owner.fifo
	}
	f := owner.fifo
	f.Settle()
	switch op.Name {
	case pluginapi.FIFOTarget:
		f.Target = e.receiverOrNil(op.Peer)
	case pluginapi.FIFODropTarget:
		f.DropTarget = e.receiverOrNil(op.Peer)
	case pluginapi.FIFOOptions:
		f.UnblockOnResume = op.Int&pluginapi.FIFOUnblocksOnResume != 0
		f.InBytes = op.Int&pluginapi.FIFOCountsBytes != 0
		f.KeepsAverage = op.Int&pluginapi.FIFOKeepsAverage != 0
	case pluginapi.FIFOBlock:
		f.Blocked = op.Int != 0
	case pluginapi.FIFOBlocked:
		if f.Blocked {
			answer.Int = 1
		}
	case pluginapi.FIFOLength:
		answer.Int, answer.Real = int64(f.Packets.Len()), float64(f.Packets.Bytes())
	case pluginapi.FIFOAverage:
		answer.Real = f.AverageLength
	case pluginapi.FIFOAverageUntil:
		answer.Real = f.AverageUntil
	case pluginapi.FIFOWaive:
		if len(op.Data) != pluginapi.WaiverBytes {
			refuse("it gave a waiver of %d bytes", len(op.Data))
		}
		f.waiver = pluginapi.WaiverFrom(op.Data)
	case pluginapi.FIFOReset:
		f.Reset()
	default:
		refuse("it asked its FIFO to %q, which this ns does not know", op.Name)
	}
	return answer
}

func (e *endpoint) receiverOrNil(id pluginapi.ObjectID) core.Receiver {
	found := e.objects.find(id)
	if found.native != nil && found.receiver == nil {
		core.Fail(found.native, errors.New("it is the target of another object, but takes no packets"))
	}
	return found.receiver
}
