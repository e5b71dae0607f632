package library

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

// scriptScheduler is a script's view of the core's scheduler. All of ns-2's
// kinds give one order of events, so only RealTime differs.
type scriptScheduler struct {
	*network
	realTime, halted bool
	chain            int                 // that of the event in hand
	pending          map[uint64]*atEvent // by rank, which is the ID that scripts see
}

// longestChain is how many scripts may each schedule the next with no delay.
const longestChain = 100_000

// atEvent evaluates a script.
type atEvent struct {
	agenda.Event
	scheduler *scriptScheduler
	script    *tcl.Value
	written   tcl.Pos
	at        agenda.Instant
	chain     int // how many events, this one too, led to one another at this time
}

func (e *atEvent) Fire() {
	delete(e.scheduler.pending, e.at.Rank)
	if e.chain > longestChain {
		linkage.Check(e.stalled(fmt.Errorf("time never advances: %d events in a row were scheduled for %.9g s", longestChain, e.at.Time)))
	}
	e.scheduler.chain = e.chain
	_, err := e.scheduler.Interp.EvalGlobalAt(e.script, e.written)
	e.scheduler.chain = 0
	linkage.Check(err)
}

func (e *atEvent) stalled(cause error) error {
	return &tcl.Error{Message: fmt.Sprintf("%v; the last was `%.60s`, which must be scheduled for a later time", cause, e.script), Pos: e.written}
}

func (n *network) declareSchedulers() {
	n.AtEnd = n.warnIfNeverRun
	maker := func(realTime bool) func() any {
		return func() any { return &scriptScheduler{network: n, realTime: realTime, pending: map[uint64]*atEvent{}} }
	}
	n.Declare(
		&linkage.Class{
			Name: "Scheduler", Help: "fires events in order of time (manual section 4.2)", New: maker(false),
			Commands: []linkage.Method{
				def("at", "time script", (*scriptScheduler).at),
				def("at-now", "script", func(s *scriptScheduler, script linkage.Value) int64 { return s.after(0, script) }),
				def("cancel", "event", (*scriptScheduler).cancel),
				def("now", "", func(*scriptScheduler) float64 { return n.Sim.Time() }),
				def("run", "", (*scriptScheduler).run),
				def("resume", "", (*scriptScheduler).resume),
				def("halt", "", (*scriptScheduler).halt),
				def("is-running", "", func(s *scriptScheduler) bool { return !s.halted }),
				def("dumpq", "", (*scriptScheduler).dump),
				ignored("clearMemTrace"),
			},
		},
		&linkage.Class{
			Name: "Scheduler/RealTime", Help: "paces events to the wall clock", New: maker(true),
			Defaults: map[string]string{"maxslop_": "0.010"},
		},
		&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
			def("use-scheduler", "kind", n.useScheduler),
			def("now", "", func(linkage.Call, []*tcl.Value) *tcl.Value { return linkage.Exact(n.Sim.Time()) }),
			def("at", "time script", n.simulatorAt),
			def("after", "delay script", func(ns linkage.Object, delay, script linkage.Value) linkage.Value {
				return ns.Do("at", n.Call("::expr", ns.Do("now"), "+", delay), script)
			}),
			toScheduler("at-now"), toScheduler("cancel"), toScheduler("halt"), toScheduler("dumpq"), toScheduler("clearMemTrace"),
		}},
	)
	for _, kind := range []string{"List", "Heap", "Calendar", "Splay", "Map"} {
		n.Declare(&linkage.Class{Name: "Scheduler/" + kind, Help: "the same as Scheduler"})
	}
	// These tune the speed of ns-2's calendar queue, and change no result.
	n.Declare(&linkage.Class{Name: "Scheduler/Calendar", Defaults: map[string]string{"adjust_new_width_interval_": "10", "min_bin_width_": "1e-18"}})
}

func toScheduler(name string) linkage.Method {
	return def(name, "?arg ...?", func(ns linkage.Object, args ...linkage.Value) linkage.Value {
		return ns.Get("scheduler_").Object().Do(name, linkage.Spread(args)...)
	})
}

func (n *network) useScheduler(ns linkage.Object, kind string) {
	class := n.Class("Scheduler/" + kind)
	if old, found := ns.Lookup("scheduler_"); found {
		if old.Object().Class() == class {
			return
		}
		old.Object().Do("destroy")
	}
	ns.Set("scheduler_", n.New(class.Name()))
}

func (n *network) simulatorAt(ns linkage.Call, args []*tcl.Value) *tcl.Value {
	if len(args) != 2 {
		linkage.Failf(`wrong # args: should be "$ns at time script"; put the whole command in quotes, as in $ns at 1.0 "$ftp start"`)
	}
	scheduler := linkage.As[*scriptScheduler](ns.Get("scheduler_").Object())
	return tcl.Int(scheduler.at(n.Value(args[0]), n.Value(args[1])))
}

func (s *scriptScheduler) at(when, script linkage.Value) int64 {
	time, now := when.Number(pb.Variable_REAL), s.Sim.Time()
	if time < 0 {
		s.Warnf("the time %s is negative; as in ns-2, the event comes %g s from now", when, -time)
		return s.after(-time, script)
	}
	if time < now || math.IsNaN(time) {
		linkage.Failf("can't schedule command in past: %s s is before the present, %.9g s; for a delay from now use `$ns after`", when, now)
	}
	return s.after(time-now, script)
}

func (s *scriptScheduler) after(delay float64, script linkage.Value) int64 {
	event := &atEvent{scheduler: s, script: script.Value, written: s.Interp.Position(), at: s.Sim.Reserve(delay)}
	event.Handler = event
	if event.at.Time == s.Sim.Time() {
		event.chain = s.chain + 1
	}
	s.pending[event.at.Rank] = event
	s.Sim.Schedule(&event.Event, event.at)
	return int64(event.at.Rank)
}

// cancel does nothing to an event that has fired.
func (s *scriptScheduler) cancel(id string) {
	rank, _ := strconv.ParseUint(id, 10, 64)
	if event := s.pending[rank]; event != nil {
		s.Sim.Cancel(&event.Event)
		delete(s.pending, rank)
	}
}

func (s *scriptScheduler) run() error {
	if s.halted {
		s.Warnf("the simulator has been halted, so run does nothing; go on with `[$ns set scheduler_] resume`")
		return nil
	}
	s.Sim.RealTime, s.AtEnd = s.realTime, nil
	if s.Audits {
		s.auditEvents(s.inOrder())
	}
	return s.Running(s.fireEvents)
}

func (s *scriptScheduler) fireEvents() error {
	defer func() {
		if cause := recover(); cause != nil {
			linkage.Check(s.Explain(cause)) // while Blame can still tell that it comes from an event
		}
	}()
	err := s.Sim.Run()
	if stall, ok := errors.AsType[*core.Stall](err); ok {
		if event, ok := stall.Last.(*atEvent); ok {
			return event.stalled(err)
		}
		if object := s.ObjectOf(stall.Last); !object.IsNil() {
			return object.Blame(fmt.Errorf("%w; the last was at %s, so look for a zero delay or interval near it", err, object))
		}
	}
	return err
}

func (s *scriptScheduler) resume() error {
	s.halted = false
	return s.run()
}

func (s *scriptScheduler) halt() {
	s.halted = true
	s.Sim.Halt()
}

// dump lists the events that the script has scheduled and, as ns-2 does, discards them.
func (s *scriptScheduler) dump() {
	if !s.halted {
		linkage.Failf("dumpq is only allowed while the simulator is halted; call `$ns halt` first")
	}
	text := units.Appendf(nil, "Contents of scheduler queue (events) [cur time: %f]---\n", s.Sim.Time())
	for _, event := range s.discard() {
		text = units.Appendf(text, "t:%f uid: %d handler: %s\n", event.at.Time, int(event.at.Rank), event.script.String())
	}
	s.print(string(text))
}

func (s *scriptScheduler) inOrder() []*atEvent {
	return slices.SortedFunc(maps.Values(s.pending), func(a, b *atEvent) int {
		if a.at.Before(b.at) {
			return -1
		}
		return 1
	})
}

// discard cancels the script's events, and returns them in order.
func (s *scriptScheduler) discard() []*atEvent {
	events := s.inOrder()
	for _, event := range events {
		s.Sim.Cancel(&event.Event)
	}
	clear(s.pending)
	return events
}

// Destroy loses the script's events, as ns-2 does.
func (s *scriptScheduler) Destroy() {
	if lost := s.discard(); len(lost) > 0 {
		s.Warnf("%d events are lost with the old scheduler; call use-scheduler before the first `$ns at`", len(lost))
	}
}

func (n *network) warnIfNeverRun() {
	for _, ns := range n.instancesOf("Simulator") {
		if scheduler, found := linkage.Find[*scriptScheduler](valueOr(ns, "scheduler_", nil).Lookup()); found {
			for _, event := range scheduler.inOrder() {
				if event.at.Time > 0 { // the library schedules its own for time zero
					n.WarnAt(event.written, "this event never happens, because the script ends without `$ns run`")
					return
				}
			}
		}
	}
}
