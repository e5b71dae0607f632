package sdk

import (
	"errors"
	"fmt"
	goruntime "runtime"
	"runtime/debug"
	"strings"

	"github.com/hashicorp/go-hclog"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

// runAheadLimit bounds the timers fired in one turn, so that the host can see
// progress and notice an interrupt.
const runAheadLimit = 4096

// runtime holds the objects of one simulation in one process.
type runtime struct {
	plugins    []*Plugin
	shared     *pluginapi.Shared
	host       pluginapi.Peer
	logger     hclog.Logger
	classes    map[string]*compiledClass
	entries    []*entry          // by ID
	local      map[string]*entry // the objects of this process, by handle
	running    *entry            // who gets the blame for a panic
	timers     agenda.Agenda
	slots      timerSlots
	errands    []*errand
	typeNames  map[PacketType]string
	singletons map[any]any
	stdout     Channel
	line       []byte
	stalledAt  float64
	stalls     int
	stage      stage
	rewirings  int // how often the host has withdrawn its shortcuts
}

// Link returns the handler that runs plugins for a host. Serve uses it, and so
// does a host that has plugins linked in; a plugin's author has no need of it.
func Link(plugins []*Plugin, shared *pluginapi.Shared, host pluginapi.Peer, logger hclog.Logger) pluginapi.Handler {
	shared.Wake = agenda.Never()
	return &runtime{
		plugins: plugins, shared: shared, host: host, logger: logger,
		classes: map[string]*compiledClass{}, typeNames: map[PacketType]string{}, singletons: map[any]any{},
		local: map[string]*entry{}, stage: stage{pool: &shared.Packets},
	}
}

// abort is the panic that abandons a handler.
type abort struct {
	err error
}

func (rt *runtime) post(op pluginapi.Op) {
	if err := rt.host.Post(op); err != nil {
		panic(abort{err})
	}
}

func (rt *runtime) call(op pluginapi.Op) Value {
	result, err := rt.host.Call(op)
	if err != nil {
		panic(abort{err})
	}
	return result
}

func (rt *runtime) script(command string, args []any) Word {
	words := append(make([]string, 0, len(args)+1), command)
	for _, arg := range args {
		words = append(words, textOf(arg))
	}
	return Word(rt.call(pluginapi.Op{Code: pluginapi.OpScript, Words: words}).Text)
}

func (rt *runtime) entry(id pluginapi.ObjectID) *entry {
	if id == 0 {
		return nil
	}
	for int(id) >= len(rt.entries) {
		rt.entries = append(rt.entries, nil)
	}
	if rt.entries[id] == nil {
		rt.entries[id] = &entry{runtime: rt, id: id}
	}
	return rt.entries[id]
}

func (rt *runtime) resolve(id pluginapi.ObjectID, handle string) *entry {
	found := rt.call(pluginapi.Op{Code: pluginapi.OpResolve, Object: id, Value: Value{Text: handle}})
	e := rt.entry(pluginapi.ObjectID(found.Int))
	deferrable := found.Real == pluginapi.Deferrable
	if e.deferrable && !deferrable {
		rt.leaveAllPreviews() // they may have sent to it without waiting, and can be run again only while that holds
	}
	e.name, e.deferrable = found.Text, deferrable
	return e
}

// Handle carries out one operation for the host.
func (rt *runtime) Handle(op pluginapi.Op) (result Value, err error) {
	caller := rt.running
	defer func() { err = rt.endTurn(caller, recover()) }()
	switch op.Code {
	case pluginapi.OpWake:
		event, _ := rt.timers.Pop()
		event.Handler.Fire()
		rt.runAhead()
	case pluginapi.OpFire:
		rt.slots.timers[op.Peer-1].fireFromHost()
		rt.runAhead()
	case pluginapi.OpForget:
		rt.rewirings++
	case pluginapi.OpPreview:
		rt.preview(op.Data)
	case pluginapi.OpConfirm:
		rt.confirm(op.Data)
	case pluginapi.OpRetract:
		rt.entry(op.Object).returnToPresent()
	case pluginapi.OpCreate:
		rt.create(rt.entry(op.Object), op.Name, op.Text)
	default:
		rt.running = Ref{rt.entry(op.Object)}.live()
		rt.running.enter()
		if queue := rt.running.managed; queue != nil {
			result = queue.handle(&op)
		} else {
			result = rt.running.handle(&op)
		}
	}
	return result, nil
}

// Deliver gives an object a packet from the host.
func (rt *runtime) Deliver(to, upstream pluginapi.ObjectID, p *Packet) (err error) {
	caller, delivered := rt.running, false
	defer func() {
		if !delivered { // recover is slow
			err = rt.endTurn(caller, recover())
		}
	}()
	rt.running = Ref{rt.entry(to)}.live()
	rt.running.receive(p, Ref{rt.entry(upstream)}, "")
	delivered = true
	return rt.endTurn(caller, nil)
}

func (rt *runtime) endTurn(caller *entry, recovered any) (err error) {
	if recovered != nil {
		err = rt.errorFrom(recovered)
	}
	rt.running, rt.shared.Wake = caller, rt.timers.Next()
	return err
}

// runAhead fires the timers that come before the host's next event.
func (rt *runtime) runAhead() {
	for range runAheadLimit {
		if rt.host.Unsettled() || !rt.timers.Next().Before(rt.shared.Horizon) {
			return
		}
		event, at := rt.timers.Pop()
		rt.shared.Now = at
		event.Handler.Fire()
	}
}

func (rt *runtime) create(e *entry, className, handle string) {
	rt.running = e
	e.name, e.class = handle, rt.class(className)
	rt.local[handle] = e
	e.instance = e.class.New()
	*e.instance.object() = Object{rt, e}
	e.receiver, _ = e.instance.(Receiver)
	e.linkReceiver, _ = e.instance.(LinkReceiver)
	e.signalled, _ = e.instance.(Signalled)
	e.instance.bound()
}

func (rt *runtime) class(name string) *compiledClass {
	if compiled := rt.classes[name]; compiled != nil {
		return compiled
	}
	for _, plugin := range rt.plugins {
		for _, class := range plugin.Classes {
			if class.Name != name {
				continue
			}
			compiled, err := compile(class)
			if err != nil {
				panic(err)
			}
			rt.classes[name] = compiled
			return compiled
		}
	}
	panic("it has no class " + name)
}

// errorFrom runs in the deferred call, where the stack of the panic is still there.
func (rt *runtime) errorFrom(cause any) error {
	blamed := Ref{rt.running}.id()
	if abandoned, ok := cause.(abort); ok {
		var own *pluginapi.Error
		if errors.As(abandoned.err, &own) && own.Object == 0 {
			own.Object = blamed
		}
		return abandoned.err
	}
	rt.logger.Debug("panic", "stack", string(debug.Stack()))
	return &pluginapi.Error{Kind: pluginapi.Fault, Object: blamed, Message: fmt.Sprintf("it panicked%s: %v", panicPlace(), cause)}
}

// panicPlace names the line of the plugin's own code that panicked.
func panicPlace() string {
	callers := make([]uintptr, 32)
	frames := goruntime.CallersFrames(callers[:goruntime.Callers(1, callers)])
	for more := true; more; {
		var frame goruntime.Frame
		frame, more = frames.Next()
		if !hasAnyPrefix(frame.Function, "runtime.", "internal/runtime", "reflect.", "nsgo/sdk.", "nsgo/pluginapi", "nsgo/registry.") {
			return fmt.Sprintf(" at %s:%d", frame.File[strings.LastIndexByte(frame.File, '/')+1:], frame.Line)
		}
	}
	return ""
}

func hasAnyPrefix(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}
