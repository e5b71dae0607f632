package library

import (
	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi/units"
)

// declareConnectors declares the parts of a link (manual chapters 6 to 8).
func (n *network) declareConnectors() {
	connector := func() core.Connector { return core.Connector{Sim: n.Sim} }
	n.Declare(
		&linkage.Class{
			Name: "Connector", Help: "passes packets to its target",
			New: func() any { return &core.Connector{Sim: n.Sim} }, Commands: wiringCommands(),
		},
		&linkage.Class{
			Name: "Queue", Help: "the base of a link's queues",
			Defaults: map[string]string{
				"limit_": "50", "blocked_": "false", "unblock_on_resume_": "true", "debug_": "false",
				"interleave_": "false", "acksfirst_": "false", "ackfromfront_": "false",
				"util_weight_": "0.8", "util_check_intv_": "0.2", "util_records_": "5",
			},
		},
		&linkage.Class{
			Name: "Queue/DropTail", Help: "first in, first out; drops what does not fit",
			New: func() any { return &core.DropTail{Connector: connector()} },
			Commands: wiringCommands(
				def("reset", "", (*core.DropTail).Reset),
				def("shrink-queue", "", (*core.DropTail).Shrink),
				def("printstats", "", n.printQueueAverage),
			),
			Procs: []linkage.Method{def("set", "name ?value?", func(class linkage.Call, name string, value ...linkage.Value) linkage.Value {
				if name == "drop-front_" { // its older spelling
					name = "drop_front_"
				}
				return class.Next(append([]any{name}, linkage.Spread(value)...)...)
			})},
		},
		&linkage.Class{
			Name: "DelayLink", Help: "the wire: transmission and propagation delay",
			New: func() any { return &core.DelayLink{Connector: connector()} },
			Commands: wiringCommands(
				def("reset", "", (*core.DelayLink).Reset),
				def("isDynamic", "", func(wire *core.DelayLink) { wire.Dynamic = true }),
			),
		},
		&linkage.Class{
			Name: "DynamicLink", Super: "Connector", Help: "drops packets at the head of a link that is down",
			New: func() any { return &core.Gate{Connector: connector()} },
			Commands: []linkage.Method{def("status?", "", func(gate *core.Gate) string {
				if gate.Status == 0 {
					return "down"
				}
				return "up"
			})},
		},
		&linkage.Class{
			Name: "NetworkInterface", Super: "Connector", Help: "marks packets with the interface by which they arrive",
			New:      func() any { return &core.Labeller{Connector: connector()} },
			Init:     func(l *core.Labeller) { l.Label = nextNumber(n.Class("NetworkInterface"), "ifacenum_") + 1 },
			Defaults: map[string]string{"ifacenum_": "0"},
			Commands: []linkage.Method{
				def("label", "", func(l *core.Labeller) int { return l.Label }),
				def("label", "number", func(l *core.Labeller, label int) { l.Label = label }),
			},
		},
		&linkage.Class{
			Name: "TTLChecker", Help: "drops packets that have taken too many hops",
			New:      func() any { return &core.TTLChecker{Connector: connector(), Tick: 1} },
			Commands: wiringCommands(def("tick", "hops", setTick), def("warning", "on", n.warnOfExpiry)),
		},
		&linkage.Class{
			Name: "Delayer", Help: "adds spikes of delay, and the time to allocate a channel",
			New: func() any { return core.NewDelayer(n.Sim) },
			Commands: wiringCommands(
				def("block", "", (*core.Delayer).Block),
				def("unblock", "", (*core.Delayer).Unblock),
				def("spike", "gap length", (*core.Delayer).StartSpikes),
				def("alloc", "idle delay", func(d *core.Delayer, idle, delay core.Signalled) { d.IdleTime, d.AllocationTime = idle, delay }),
			),
		},
	)
}

// wiringCommands are those of every class that embeds core.Connector. Its own come first, and so hide them.
func wiringCommands(own ...linkage.Method) []linkage.Method {
	return append(own,
		def("target", "", func(c *core.Connector) core.Receiver { return c.Target }),
		def("target", "object", func(c *core.Connector, target core.Receiver) { c.Target = target }),
		def("drop-target", "", func(c *core.Connector) core.Receiver { return c.DropTarget }),
		def("drop-target", "object", func(c *core.Connector, target core.Receiver) { c.DropTarget = target }),
		def("reset", "", func(*core.Connector) {}),
		def("isDynamic", "", func(*core.Connector) {}),
	)
}

func (n *network) printQueueAverage(q *core.DropTail) {
	unit := ""
	if q.InBytes {
		unit = " (in bytes)"
	}
	n.print(string(units.Appendf(nil, "True average queue: %5.3f%s time: %5.3f\n", q.AverageLength, unit, q.AverageUntil)))
}

func setTick(checker *core.TTLChecker, hops int) {
	if hops <= 0 {
		linkage.Failf("a TTLChecker's tick must be above zero, not %d", hops)
	}
	checker.Tick = hops
}

func (n *network) warnOfExpiry(checker *core.TTLChecker, on int) {
	checker.Expired = nil
	if on != 0 {
		checker.Expired = func() { n.print("ttl exceeded\n") }
	}
}
