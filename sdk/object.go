package sdk

import (
	"fmt"

	"github.com/hashicorp/go-hclog"

	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
)

// Instance is a pointer to a struct that embeds Object, or a type that does.
type Instance interface {
	object() *Object
	baseCommands() []Command
	// bound runs once the object has its place in the runtime.
	bound()
}

// Initializer is an object with work to do once its variables have their defaults.
type Initializer interface {
	// Init gets the arguments that followed the class name in `new`.
	Init(args []Word) error
}

// Resetter is an object with work to do on `reset`, which `$ns run` gives to
// every queue and attached agent.
type Resetter interface {
	Reset()
}

// VariableWatcher is an object with work to do when one of its variables is set.
type VariableWatcher interface {
	// VariableSet runs for each default, before Init, and whenever a script sets a variable.
	VariableSet(name string)
}

// Destroyer is an object with work to do when a script deletes it. Its timers stop in any case.
type Destroyer interface {
	Destroy()
}

type (
	// TracedInt is an integer variable that a script can follow with `trace`.
	TracedInt = bind.TracedInt
	// TracedReal is a real variable that a script can follow with `trace`.
	TracedReal = bind.TracedReal
	// Change is a new value of a traced variable.
	Change = bind.Change
	// Tracer is an object that records changes of traced variables, its own or another's.
	Tracer = bind.Tracer
)

// Object gives a plugin's object its place in the simulation. Its methods work from Init on.
type Object struct {
	runtime *runtime
	self    *entry
}

func (o *Object) object() *Object { return o }
func (o *Object) bound()          {}

func (o *Object) baseCommands() []Command {
	return []Command{{Name: "reset", Help: "return to the starting state", Run: func(o *Object) {
		if resetter, ok := o.self.instance.(Resetter); ok {
			resetter.Reset()
		}
	}}}
}

// Self refers to this object.
func (o *Object) Self() Ref { return Ref{o.self} }

// Name is the object's handle in scripts.
func (o *Object) Name() string { return o.self.name }

// Now is the simulated time in seconds.
func (o *Object) Now() float64 { return o.runtime.shared.Now.Time }

// BlankPacket returns a packet that is going Down, with no next hop and every
// other field zero. Agents use NewPacket.
func (o *Object) BlankPacket() *Packet {
	p := o.runtime.shared.Packets.New()
	p.NextHop, p.Direction = NoNextHop, Down
	return p
}

// NewUID returns the simulation's next packet number.
func (o *Object) NewUID() int { return o.runtime.shared.NewUID() }

// CopyPacket returns a packet equal to p, with the same UID.
func (o *Object) CopyPacket(p *Packet) *Packet { return o.runtime.shared.Packets.Copy(p) }

// Free ends the life of a packet.
func (o *Object) Free(p *Packet) { o.runtime.shared.Packets.Free(p) }

// TypeName is the name of a packet type of any plugin.
func (o *Object) TypeName(t PacketType) string {
	name, known := o.runtime.typeNames[t]
	if !known {
		name = o.runtime.call(pluginapi.Op{Code: pluginapi.OpTypeName, Value: Value{Int: int64(t)}}).Text
		o.runtime.typeNames[t] = name
	}
	return name
}

// Resolve finds the object with a handle. "" and "0" give the zero Ref.
func (o *Object) Resolve(handle Word) Ref {
	if handle == "" || handle == "0" {
		return Ref{}
	}
	if e := o.runtime.local[string(handle)]; e != nil {
		return Ref{e}
	}
	return Ref{o.runtime.resolve(0, string(handle))}
}

// Run calls a script command at the global level. Each argument is one word,
// whatever it holds; see Command.Run for the types.
func (o *Object) Run(command string, args ...any) Word { return o.runtime.script(command, args) }

// Eval evaluates a script at the global level.
func (o *Object) Eval(script string) Word {
	return Word(o.runtime.call(pluginapi.Op{Code: pluginapi.OpScript, Value: Value{Text: script}}).Text)
}

// Log is the plugin's logger; `ns --log-level` chooses what is shown.
func (o *Object) Log() hclog.Logger {
	o.runtime.notInPreview()
	return o.runtime.logger.With("object", o.Name(), "time", o.Now())
}

// Warnf tells the user, once, of a likely mistake in how the object is set up.
func (o *Object) Warnf(format string, args ...any) {
	o.runtime.post(pluginapi.Op{Code: pluginapi.OpWarn, Object: o.self.id, Value: Value{Text: fmt.Sprintf(format, args...)}})
}

// Failf abandons the handler with an error for the user, and does not return.
// The host adds the object's class, the line that made it and the time.
func (o *Object) Failf(format string, args ...any) {
	panic(abort{&pluginapi.Error{Kind: pluginapi.Mistake, Object: o.self.id, Message: fmt.Sprintf(format, args...)}})
}

// Check is Failf for an error that may be nil.
func (o *Object) Check(err error) {
	if err != nil {
		o.Failf("%v", err)
	}
}

// Singleton returns the simulation's one T in this process, zero at first. It
// stands in for a package-level variable, which two simulations would share.
// Only the plugin that defines T may use it, since others may be in other processes.
func Singleton[T any](instance Instance) *T {
	instance.object().runtime.notInPreview()
	singletons := instance.object().runtime.singletons
	key := (*T)(nil)
	if singletons[key] == nil {
		singletons[key] = new(T)
	}
	return singletons[key].(*T)
}
