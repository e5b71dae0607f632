package registry

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"

	"nsgo/core"
	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/carrier"
	"nsgo/sdk"
)

// endpoint is the host's end of one plugin runtime, linked in or in a child.
type endpoint struct {
	sim      *core.Simulation
	host     Host
	objects  *objectTable
	profile  *profiler // nil unless profiling
	plugins  []*Plugin
	peer     pluginapi.Peer
	child    *child    // nil if it is linked in
	previews *previews // likewise

	depth        int  // calls under way
	runningAhead bool // the outermost of them lets it fire its own timers
	wake         agenda.Event
	wakeAt       agenda.Instant
	slots        []*timerSlot
	hasShortcuts bool
	changes      uint64 // calls that may have changed a variable
	unsentSets   int
}

func (r *Registry) endpointFor(plugin *Plugin) (*endpoint, error) {
	if plugin.endpoint != nil {
		return plugin.endpoint, nil
	}
	key := plugin.Path
	if r.options.Placement == Isolated {
		key += "\x00" + plugin.Name
	}
	e := r.endpoints[key]
	if e == nil {
		var err error
		if e, err = r.start(plugin); err != nil {
			return nil, &Fault{fmt.Sprintf("plugin %s did not start: %v", plugin.Title(), err)}
		}
		r.endpoints[key] = e
	}
	e.plugins = append(e.plugins, plugin)
	plugin.endpoint = e
	return e, nil
}

func (r *Registry) start(plugin *Plugin) (*endpoint, error) {
	e := &endpoint{sim: r.sim, host: r.host, objects: &r.objects, profile: r.profiler, wakeAt: agenda.Never()}
	e.wake.Handler = e
	if plugin.bundled != nil && r.options.Placement == Linked {
		e.peer = &pluginapi.Direct{Handler: sdk.Link(r.options.Bundle, &r.sim.Shared, &pluginapi.Direct{Handler: e}, r.options.Logger)}
		return e, nil
	}
	path, err := r.executableOf(plugin)
	if err != nil {
		return nil, err
	}
	if e.child, err = r.startChild(path, plugin); err != nil {
		return nil, err
	}
	if plugin.verified != nil && !plugin.verified.holdsFor(path) { // it was checked by path, and then run by path
		return nil, fmt.Errorf("%s changed after it was checked against %s", path, r.lockPath)
	}
	e.child.tasks.Go(func() {
		if <-e.child.context.Done(); errors.Is(context.Cause(e.child.context), errExited) && r.OnDeath != nil {
			r.OnDeath(&death{e})
		}
	})
	conn := carrier.NewConn(e.child, carrier.HostSide, &r.sim.Shared)
	conn.SetHandler(e)
	e.peer, e.previews = conn, &previews{endpoint: e, conn: conn, sendBy: math.Inf(1)}
	return e, nil
}

func (r *Registry) executableOf(plugin *Plugin) (string, error) {
	switch {
	case plugin.bundled == nil:
		return plugin.Path, nil
	case r.options.Executable != "":
		return r.options.Executable, nil
	}
	return os.Executable()
}

// call waits for an operation on object, which is nil for a timer.
func (e *endpoint) call(object *Object, op *pluginapi.Op) pluginapi.Value {
	if e.profile != nil {
		defer e.profile.enter(e.usageOf(object), true).leave()
	}
	e.descend()
	result, err := e.peer.Call(*op)
	e.returned(object, err)
	return result
}

// hand is call for a packet.
func (e *endpoint) hand(object *Object, upstream pluginapi.ObjectID, p *core.Packet) {
	if e.profile != nil {
		defer e.profile.enter(e.usageOf(object), true).leave()
	}
	e.descend()
	e.returned(object, e.peer.Deliver(object.id, upstream, p, true))
}

func (e *endpoint) descend() {
	if e.previews != nil {
		e.previews.settle()
	}
	e.depth++
	e.changes, e.unsentSets = e.changes+1, 0
}

func (e *endpoint) returned(object *Object, err error) {
	e.depth--
	if e.depth == 0 {
		e.runningAhead = false
		if e.sim.Wake != e.wakeAt {
			e.setWake(e.sim.Wake)
		}
	}
	if err != nil {
		e.fail(object, err)
	}
}

func (e *endpoint) setWake(at agenda.Instant) {
	e.wakeAt = at
	if at == agenda.Never() {
		e.sim.Cancel(&e.wake)
	} else {
		e.sim.Schedule(&e.wake, at)
	}
}

// Fire wakes the plugin for its earliest timer.
func (e *endpoint) Fire() {
	e.wakeAt = agenda.Never()
	e.runAhead(&pluginapi.Op{Code: pluginapi.OpWake})
}

func (e *endpoint) runAhead(op *pluginapi.Op) {
	e.runningAhead = true
	e.sim.Horizon = e.sim.RunAheadLimit()
	e.call(nil, op)
}

// Fault is a broken plugin. It ends the run: no script can catch it.
type Fault struct {
	Message string
}

func (f *Fault) Error() string { return f.Message }

// Fatal is true.
func (f *Fault) Fatal() bool { return true }

// fatal is an error that may end the run whatever the script does.
type fatal interface {
	error
	Fatal() bool
}

// death is the Fault of a process that ended while nothing waited for it. It is
// made on another goroutine, so it looks at the simulation only when it is read.
type death struct{ *endpoint }

func (d *death) Error() string {
	return fmt.Sprintf("plugin %s failed between events at %.9g s: %s", titles(d.plugins, " or "), d.sim.Time(), d.child.explain(errExited))
}

// Fatal is true.
func (d *death) Fatal() bool { return true }

// fail raises the error of an operation, naming the plugin and the object where it is theirs.
func (e *endpoint) fail(object *Object, err error) {
	if v := e.previews; v != nil && v.latest != nil {
		v.abandoned = true
	}
	var broken *carrier.Broken
	var ended fatal
	own, isOwn := err.(*pluginapi.Error) // wrapped, it has been through here before
	if isOwn {
		if blamed, ok := e.objects.find(own.Object).native.(*Object); ok {
			object = blamed
		}
	}
	switch {
	case errors.As(err, &ended) && ended.Fatal():
		core.Fail(nil, ended)
	case isOwn && own.Kind == pluginapi.Mistake && object != nil:
		core.Fail(object, errors.New(own.Message))
	case isOwn:
		core.Fail(nil, e.fault(object, own.Message))
	case errors.As(err, &broken):
		core.Fail(nil, e.fault(object, e.child.explain(broken.Cause)))
	}
	core.Fail(nil, err)
}

func (e *endpoint) fault(object *Object, what string) *Fault {
	if object != nil {
		return &Fault{fmt.Sprintf("plugin %s failed in %s: %s", object.class.Plugin.Title(), e.host.Describe(object), what)}
	}
	return &Fault{fmt.Sprintf("plugin %s failed in a timer at %.9g s: %s", titles(e.plugins, " or "), e.sim.Time(), what)}
}
