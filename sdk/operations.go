package sdk

import (
	"fmt"
	"strconv"

	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/units"
)

// handle carries out an operation of the host on one object.
func (e *entry) handle(op *pluginapi.Op) (result Value) {
	peer := Ref{e.runtime.entry(op.Peer)}
	switch op.Code {
	case pluginapi.OpReceive:
		e.receive(op.Packet, peer, op.Name)
	case pluginapi.OpResume:
		Ref{e}.Resume()
	case pluginapi.OpSignal:
		if op.Name == pluginapi.SignalRecall {
			return e.recall()
		}
		return e.signal(peer, Signal{Name: op.Name, Value: op.Value, Data: op.Data})
	case pluginapi.OpGet:
		return e.variable(op.Name).Get(e.instance)
	case pluginapi.OpSet:
		e.variable(op.Name).Set(e.instance, op.Value)
		if watcher, ok := e.instance.(VariableWatcher); ok {
			watcher.VariableSet(op.Name)
		}
	case pluginapi.OpCommand:
		result.Text = e.runCommand(op.Name, op.Words)
	case pluginapi.OpInit:
		e.initialize(op.Words)
	case pluginapi.OpWatch:
		e.watch(e.variable(op.Name), peer)
	case pluginapi.OpTraced:
		e.traced(Change{Owner: peer.Name(), Name: op.Name, Text: op.Text, Value: op.Real})
	case pluginapi.OpDestroy:
		if destroyer, ok := e.instance.(Destroyer); ok {
			destroyer.Destroy()
		}
		e.deleted = true
		delete(e.runtime.local, e.name)
	default:
		panic(fmt.Sprintf("the host asked for operation %d, which this plugin's SDK does not know", op.Code))
	}
	return result
}

func (e *entry) initialize(words []string) {
	if initializer, ok := e.instance.(Initializer); ok {
		args := make([]Word, len(words))
		for i, word := range words {
			args[i] = Word(word)
		}
		e.initializing = true
		e.instance.object().Check(initializer.Init(args))
		e.initializing = false
	}
}

func (e *entry) variable(name string) *bind.Variable {
	variable := e.class.variables.Find(name)
	if variable == nil {
		panic("it has no variable " + name)
	}
	return variable
}

func (e *entry) watch(variable *bind.Variable, tracer Ref) {
	variable.Watch(e.instance, func() {
		value := variable.Get(e.instance)
		change := Change{Owner: e.name, Name: variable.Name, Value: value.Real}
		if bind.IsWhole(variable.Kind) {
			change.Text, change.Value = strconv.FormatInt(value.Int, 10), float64(value.Int)
		} else {
			change.Text = units.General(value.Real)
		}
		if to := tracer.live(); to.instance != nil {
			if to != e {
				to.enter()
			}
			to.traced(change)
		} else {
			e.runtime.call(pluginapi.Op{
				Code: pluginapi.OpTraced, Object: to.id, Peer: e.id, Name: change.Name, Value: Value{Text: change.Text, Real: change.Value},
			})
		}
	})
}

func (e *entry) traced(change Change) {
	tracer, ok := e.instance.(Tracer)
	if !ok {
		e.instance.object().Failf("it cannot record %s; name a tracer, as in `$object trace %[1]s [new Trace/Var]`", change.Name)
	}
	tracer.TraceVariable(change)
}
