package sdk

import (
	"reflect"

	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/runaway"
)

// Receiver is an object that takes packets.
type Receiver interface {
	Receive(p *Packet)
}

// LinkReceiver is a Receiver that stands between a queue and the wire. It must
// pass upstream on with the packet, or resume it, or the queue sends no more.
type LinkReceiver interface {
	ReceiveFrom(p *Packet, upstream Ref)
}

// DropReceiver is an object that wants to know why a packet was dropped.
type DropReceiver interface {
	ReceiveDropped(p *Packet, reason string)
}

// Resumer is an object that sends with SendFrom, and waits to be resumed.
type Resumer interface {
	Resume()
}

// Signalled is an object that takes signals. It passes those that it does not
// know to the struct that it embeds.
type Signalled interface {
	Signal(from Ref, signal Signal) Value
}

type (
	// Signal is a named message from one object to another, which may be in any process.
	Signal = pluginapi.Signal
	// Value is what a signal carries, and its answer. A packet in it changes owner.
	Value = pluginapi.Value
)

// Ref refers to any object of the simulation: in the core, in a script, or in
// any plugin. Refs to one object are equal. The zero Ref refers to nothing.
type Ref struct {
	entry *entry
}

// entry is what the runtime knows of one object, its own or another's.
// What every packet needs comes first.
type entry struct {
	runtime    *runtime
	id         pluginapi.ObjectID
	loops      runaway.Watch
	deferrable bool
	deleted    bool

	// For an object of this process:
	initializing bool
	exposed      bool // another object may hold its Go value, and so it has no previews
	instance     Instance
	linkReceiver LinkReceiver
	receiver     Receiver
	signalled    Signalled
	class        *compiledClass
	managed      *ManagedQueue
	history      *history // nil until its first preview

	name      string
	shortcuts shortcuts
}

// IsZero reports whether r refers to nothing.
func (r Ref) IsZero() bool { return r.entry == nil }

func (r Ref) live() *entry {
	if r.entry == nil || r.entry.deleted {
		r.failDead()
	}
	return r.entry
}

func (r Ref) failDead() {
	if r.entry == nil {
		panic(abort{&pluginapi.Error{Message: "it needs another object that was never set, such as its target"}})
	}
	panic(abort{&pluginapi.Error{Message: "the object " + r.entry.name + " has been deleted, but is still in use"}})
}

func (r Ref) id() pluginapi.ObjectID {
	if r.entry == nil {
		return 0
	}
	return r.entry.id
}

// Name is the object's handle in scripts, or "" for the zero Ref.
func (r Ref) Name() string {
	if r.entry == nil {
		return ""
	}
	if r.entry.name == "" {
		r.entry.runtime.resolve(r.entry.id, "")
	}
	return r.entry.name
}

// Local returns the Go value of an object in this process, or nil. Only the
// objects of one plugin are sure to share a process.
func (r Ref) Local() any {
	if r.entry == nil || r.entry.instance == nil {
		return nil
	}
	if e := r.entry; e.class.WorksAhead && !e.initializing {
		e.enter()
		e.exposed = true
	}
	r.entry.runtime.notInPreview()
	return r.entry.instance
}

// LocalAs returns the part of r.Local() that is a T: the whole, or a struct that it embeds.
func LocalAs[T any](r Ref) (part T, found bool) {
	if part, found = r.Local().(T); found {
		return part, true
	}
	if value := bind.Part(reflect.ValueOf(r.Local()), reflect.TypeFor[T]()); value.IsValid() {
		return value.Interface().(T), true
	}
	return part, false
}

// Send gives p to the object.
func (r Ref) Send(p *Packet) { r.live().deliver(p, Ref{}, "", false) }

// SendFrom gives p to the object, which resumes upstream when it can take another.
func (r Ref) SendFrom(p *Packet, upstream Ref) { r.live().deliver(p, upstream, "", false) }

// SendAndWait is Send for a packet that may come back to this plugin at once,
// such as one for the sender's own node: all its effects happen before it returns.
func (r Ref) SendAndWait(p *Packet) { r.live().deliver(p, Ref{}, "", true) }

// SendDropped gives the object a packet that was dropped for a reason.
func (r Ref) SendDropped(p *Packet, reason string) { r.live().deliver(p, Ref{}, reason, false) }

func (e *entry) deliver(p *Packet, upstream Ref, reason string, wait bool) {
	if e.instance != nil {
		e.receive(p, upstream, reason)
		return
	}
	if !e.deferrable {
		if behind := e.shortcutFor(p.Dst); behind != nil {
			Ref{behind}.live().receive(p, upstream, "")
			return
		}
	}
	if wait = wait || !e.deferrable; reason != "" {
		e.deliverDropped(p, reason, wait)
	} else if err := e.runtime.host.Deliver(e.id, upstream.id(), p, wait); err != nil {
		panic(abort{err})
	}
}

func (e *entry) deliverDropped(p *Packet, reason string, wait bool) {
	op := pluginapi.Op{Code: pluginapi.OpReceive, Object: e.id, Name: reason, Value: Value{Packet: p}}
	if wait {
		e.runtime.call(op)
	} else {
		e.runtime.post(op)
	}
}

func (e *entry) receive(p *Packet, upstream Ref, reason string) {
	e.enter()
	if e.loops.Looping(&e.runtime.shared.Now) {
		e.instance.object().Failf("%s", runaway.Advice)
	}
	if reason != "" {
		if receiver, ok := e.instance.(DropReceiver); ok {
			receiver.ReceiveDropped(p, reason)
			return
		}
	}
	switch {
	case e.linkReceiver != nil:
		e.linkReceiver.ReceiveFrom(p, upstream)
	case e.receiver != nil:
		e.receiver.Receive(p)
	default:
		e.instance.object().Failf("it was sent a packet, but takes none")
	}
}

// Resume lets a waiting sender go on. It does nothing to the zero Ref.
func (r Ref) Resume() {
	if r.IsZero() {
		return
	}
	if e := r.live(); e.instance == nil {
		e.runtime.call(pluginapi.Op{Code: pluginapi.OpResume, Object: e.id})
	} else if resumer, ok := e.instance.(Resumer); ok {
		e.enter()
		resumer.Resume()
	}
}

// Tell sends a signal to another object and returns its answer. An object
// that does not know the signal answers with the zero Value.
func (o *Object) Tell(to Ref, signal Signal) Value {
	e := to.live()
	if e.instance != nil {
		return e.signal(o.Self(), signal)
	}
	return o.runtime.call(pluginapi.Op{
		Code: pluginapi.OpSignal, Object: e.id, Peer: o.self.id, Name: signal.Name, Value: signal.Value, Data: signal.Data,
	})
}

func (e *entry) signal(from Ref, signal Signal) Value {
	if e.signalled == nil {
		return Value{}
	}
	e.enter()
	return e.signalled.Signal(from, signal)
}

// Call runs a method of the object as a script would.
func (r Ref) Call(method string, args ...any) Word {
	return r.live().runtime.script(r.Name(), append([]any{method}, args...))
}

// Get reads a variable of the object as a script would.
func (r Ref) Get(variable string) Word { return r.Call("set", variable) }
