package registry

import (
	"errors"
	"fmt"
	"io"

	"nsgo/core"
	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/bind"
)

// Limits on what a plugin may send, far above any real use.
const (
	maxTimerSlotGap = 1 << 16
	maxPacketBytes  = 1 << 30
	deepestDelivery = 500 // calls into one plugin that wait for one another
)

// Handle carries out what a plugin asks of the host. It trusts none of it.
func (e *endpoint) Handle(op pluginapi.Op) (result pluginapi.Value, err error) {
	if e.profile != nil {
		defer e.profile.enter(&e.profile.host, false).leave()
	}
	defer func() { err = e.endEffect(recover()) }()
	return e.carryOut(&op), nil
}

// Deliver passes on a packet that a plugin has sent.
func (e *endpoint) Deliver(to, upstream pluginapi.ObjectID, p *core.Packet) (err error) {
	if e.profile != nil {
		defer e.profile.enter(&e.profile.host, false).leave()
	}
	delivered := false
	defer func() {
		if !delivered { // recover is slow
			err = e.endEffect(recover())
		}
	}()
	e.deliver(to, upstream, p, "")
	delivered = true
	return e.endEffect(nil)
}

func (e *endpoint) endEffect(recovered any) error {
	if recovered != nil {
		return e.host.Explain(recovered)
	}
	if e.runningAhead {
		e.sim.Horizon = e.sim.RunAheadLimit()
	}
	return nil
}

func (e *endpoint) carryOut(op *pluginapi.Op) (result pluginapi.Value) {
	switch op.Code {
	case pluginapi.OpReceive:
		e.deliver(op.Object, op.Peer, op.Packet, op.Name)
	case pluginapi.OpWrite:
		if _, err := lookUp[io.Writer](e, op.Object, "channel").Write(op.Data); err != nil {
			core.Fail(nil, err)
		}
	case pluginapi.OpSetTimer, pluginapi.OpCancelTimer:
		e.changeTimer(op)
	case pluginapi.OpResume:
		lookUp[core.Upstream](e, op.Object, "waiting sender").Resume()
	case pluginapi.OpResumeAfter:
		lookUp[core.Upstream](e, op.Object, "waiting sender").ResumeAt(e.sim.Reserve(op.Real))
	case pluginapi.OpSignal:
		return e.signal(op)
	case pluginapi.OpTraced:
		e.traced(op)
	case pluginapi.OpResolve:
		return e.resolve(op)
	case pluginapi.OpScript:
		result.Text = e.host.Script(op.Text, op.Words)
	case pluginapi.OpChannel:
		result.Int = int64(e.objects.idOf(e.host.Channel(op.Text)))
	case pluginapi.OpWarn:
		e.host.Warn(e.objects.find(op.Object).native, op.Text)
	case pluginapi.OpTypeName:
		if declared := e.sim.Headers.Type(pluginapi.PacketType(op.Int)); declared != nil {
			result.Text = declared.Name
		}
	case pluginapi.OpFIFO:
		return e.changeFIFO(op)
	case pluginapi.OpShortcut:
		result.Int = e.shortcut(op)
	case pluginapi.OpRetract:
		e.retract(op.Object)
	case pluginapi.OpFlush:
	default:
		refuse("it asked for operation %d, which this ns does not know", op.Code)
	}
	return result
}

// refuse blames the plugin for a request that makes no sense.
func refuse(format string, args ...any) {
	core.Fail(nil, &pluginapi.Error{Kind: pluginapi.Fault, Message: fmt.Sprintf(format, args...)})
}

func lookUp[T any](e *endpoint, id pluginapi.ObjectID, kind string) T {
	found, ok := e.objects.find(id).native.(T)
	if !ok {
		refuse("it named %d as a %s, and there is none", id, kind)
	}
	return found
}

func (e *endpoint) deliver(to, from pluginapi.ObjectID, p *core.Packet, reason string) {
	target := e.objects.find(to)
	switch {
	case p == nil || target.native == nil:
		refuse("it sent nothing, or sent to nothing")
	case p.Size < 0 || p.Size > maxPacketBytes:
		core.Fail(nil, &pluginapi.Error{Message: fmt.Sprintf("it sent a packet of %d bytes; look at its packetSize_ and that of its application", p.Size)})
	case target.receiver == nil:
		core.Fail(target.native, errors.New("it is the target of another object, but takes no packets"))
	}
	var upstream core.Upstream
	if from != 0 {
		upstream = lookUp[core.Upstream](e, from, "waiting sender")
	}
	if remote, ok := target.receiver.(*Object); ok {
		remote.receive(p, upstream, reason)
	} else {
		target.receiver.Receive(p, upstream)
	}
}

func (e *endpoint) signal(op *pluginapi.Op) pluginapi.Value {
	if op.Name == pluginapi.SignalBorrowQueue {
		return e.lendQueue(op)
	}
	native := lookUp[any](e, op.Object, "object")
	if signalled, ok := native.(core.Signalled); ok {
		return signalled.Signal(e.objects.find(op.Peer).native, pluginapi.Signal{Name: op.Name, Value: op.Value, Data: op.Data})
	}
	if op.Name == pluginapi.SignalAttachApplication {
		core.Fail(native, errors.New("it is not an agent; write `$application attach-agent $agent`"))
	}
	core.Fail(native, fmt.Errorf("it is the wrong kind of object: it was asked to %q", op.Name))
	return pluginapi.Value{}
}

func (e *endpoint) traced(op *pluginapi.Op) {
	native := lookUp[any](e, op.Object, "tracer")
	tracer, ok := native.(bind.Tracer)
	if !ok {
		core.Fail(native, fmt.Errorf("it cannot record the variable %s; a Trace/Var can", op.Name))
	}
	tracer.TraceVariable(bind.Change{Owner: e.host.Handle(lookUp[any](e, op.Peer, "object")), Name: op.Name, Text: op.Text, Value: op.Real})
}

func (e *endpoint) resolve(op *pluginapi.Op) (found pluginapi.Value) {
	var native any
	if op.Text != "" {
		native = e.host.Lookup(op.Text)
	} else {
		native = lookUp[any](e, op.Object, "object")
	}
	found.Int, found.Text = int64(e.objects.idOf(native)), e.host.Handle(native)
	if reentrant, ok := native.(core.Reentrant); !ok || !reentrant.MayReenter() {
		found.Real = pluginapi.Deferrable
	}
	return found
}

// timerSlot is a plugin's timer that waits on the host's agenda.
type timerSlot struct {
	agenda.Event
	endpoint *endpoint
	number   pluginapi.ObjectID
	stamp    int64
}

func (s *timerSlot) Fire() {
	s.endpoint.runAhead(&pluginapi.Op{Code: pluginapi.OpFire, Peer: s.number})
}

func (e *endpoint) changeTimer(op *pluginapi.Op) {
	if int(op.Peer) > len(e.slots)+maxTimerSlotGap {
		refuse("it named timer slot %d, but has used only %d", op.Peer, len(e.slots))
	}
	for int(op.Peer) >= len(e.slots) {
		slot := &timerSlot{endpoint: e, number: pluginapi.ObjectID(len(e.slots))}
		slot.Handler = slot
		e.slots = append(e.slots, slot)
	}
	slot := e.slots[op.Peer]
	if op.Int < slot.stamp { // a nested call has overtaken it
		return
	}
	slot.stamp = op.Int
	switch {
	case op.Code == pluginapi.OpCancelTimer:
		e.sim.Cancel(&slot.Event)
	case op.Real >= e.sim.Time():
		e.sim.Schedule(&slot.Event, e.sim.At(op.Real))
	default:
		refuse("it set a timer for %g s, which is past", op.Real)
	}
}
