package library

import (
	"fmt"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/pluginapi/units"
)

// installNam declares what writes the animator's file, other than packets (manual chapter 49).
func installNam(l *linkage.Linkage) {
	l.Declare(namHeaderMethods(), namControlMethods(), namLinkListMethods(), namAgentMethods(), namNodeMethods())
	l.Declare(namLinkMethods()...)
	l.Declare(&linkage.Class{Name: "Agent", Methods: []linkage.Method{
		{Name: "attach-trace", Args: "channel", Run: func(agent linkage.Object, file linkage.Value) {
			agent.Set("namTrace_", file)
			agent.Do("attach", file)
		}},
	}, Commands: []linkage.Method{{Name: "dump-namtracedvars", Run: linkage.Object.ReportTracedVariables}}})
	l.Proc(linkage.Method{Name: "trace_annotate", Args: "text", Run: func(l *linkage.Linkage, text linkage.Value) {
		observedSimulator(l).Do("trace-annotate", text)
	}})
}

// putNam writes a line to the file that holds nam's layout, if there is one.
func putNam(ns linkage.Object, format string, args ...any) {
	ns.Do("puts-nam-config", string(units.Appendf(nil, format, args...)))
}

// namNow is the time as `$ns now` gives it.
func namNow(l *linkage.Linkage) string { return units.Exact(l.Sim.Time()) }

// namControlMethods steer the animation.
func namControlMethods() *linkage.Class {
	event := func(name, format string) linkage.Method {
		return linkage.Method{Name: name, Run: func(ns linkage.Object) { putNam(ns, format, namNow(ns.Linkage())) }}
	}
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		{Name: "color", Args: "fid color", Run: func(ns linkage.Object, flow, color string) string {
			ns.SetElem("color_", flow, color)
			return color
		}},
		{Name: "get-color", Args: "fid", Run: func(ns linkage.Object, flow string) linkage.Value { return ns.Elem("color_", flow) }},
		{Name: "trace-annotate", Args: "text", Run: annotateTraces},
		{Name: "set-animation-rate", Args: "step", Run: func(ns linkage.Object, step string) {
			l := ns.Linkage()
			putNam(ns, "v -t %s set_rate_ext %s 1", namNow(l), parseTime(l, step))
		}},
		event("snapshot", "v -t %s take_snapshot"),
		event("rewind-nam", "v  -t %s playing_backward"),
		event("re-rewind-nam", "v  -t %s playing_forward"),
		event("terminate-nam", "v  -t %s terminating_nam"),
		{Name: "namtrace-all-wireless", Args: "channel width height", Run: func(ns linkage.Object, file, width, height linkage.Value) {
			ns.Set("namNeedsW_", 1)
			if !width.IsEmpty() && !height.IsEmpty() {
				ns.Set("namWx_", width)
				ns.Set("namWy_", height)
			}
			ns.Do("namtrace-all", file)
		}},
		{Name: "nam-end-wireless", Args: "time", Run: func(ns linkage.Object, end string) { putNam(ns, "W -t %s", end) }},
	}}
}

func annotateTraces(ns linkage.Object, text string) {
	l := ns.Linkage()
	ns.Do("puts-ns-traceall", fmt.Sprintf("v %s eval {set sim_annotation {%s}}", namNow(l), text))
	earlier, _ := ns.Lookup("annotationSeq_")
	ns.Set("annotationSeq_", earlier.Int()+1)
	// ns-2 makes the text part of a format, so scripts double a percent sign.
	text = strings.ReplaceAll(text, "%%", "%")
	putNam(ns, "v -t %.15g -e sim_annotation %.15g %d %s", l.Sim.Time(), l.Sim.Time(), earlier.Int()+1, text)
}

// namAgentMethods show agents and their variables (manual section 49.2.5).
func namAgentMethods() *linkage.Class {
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		{Name: "add-agent-trace", Args: "agent name ?channel?", Run: func(ns, agent linkage.Object, name string, channel ...string) {
			ns.SetElem("tracedAgents_", name, agent)
			file := optionalArg(channel, "")
			if file == "" {
				file = ns.Do("get-nam-traceall").String()
			}
			if file != "" {
				agent.Do("attach-trace", file)
			}
		}},
		{Name: "delete-agent-trace", Args: "agent", Run: func(_, agent linkage.Object) { agent.Do("delete-agent-trace") }},
		{Name: "monitor-agent-trace", Args: "agent", Run: func(ns, agent linkage.Object) { ns.Append("monitoredAgents_", agent) }},
		{Name: "dump-namagents", Run: dumpNamAgents},
	}}
}

func dumpNamAgents(ns linkage.Object) {
	for _, name := range ns.OTcl().ElemNames("tracedAgents_") {
		agent := ns.Elem("tracedAgents_", name).Object()
		agent.Do("add-agent-trace", name)
		agent.Do("cmd", "dump-namtracedvars")
	}
	monitored, _ := ns.Lookup("monitoredAgents_")
	for _, agent := range monitored.List() {
		agent.Object().Do("show-monitor")
	}
	ns.OTcl().Unset("tracedAgents_")
	ns.OTcl().Unset("monitoredAgents_")
}
