package sdk

import "cmp"

// agentTrace is what an agent keeps to show its variables in nam (manual section 49.2.5).
type agentTrace struct {
	name    string
	started bool
	shown   map[string]string // the last value written, by variable
}

func agentTraceCommands() []Command {
	return []Command{
		{Name: "tracevar", Args: "variable ?tracer?", Help: "record each change of a variable", Run: func(a *Agent, words ...Word) {
			args := []any{"trace"}
			for _, word := range words {
				args = append(args, word)
			}
			a.Self().Call("cmd", args...)
		}},
		{Name: "add-agent-trace", Args: "name", Help: "show the agent in nam", Run: (*Agent).showInNam},
		{Name: "delete-agent-trace", Help: "forget its name in nam", Run: func(a *Agent) { a.nam.name = "" }},
		{Name: "show-monitor", Help: "open nam's monitor of the agent", Run: func(a *Agent) {
			if a.nam.name != "" {
				a.Trace.Printf("v -t %.15g -e monitor_agent %d %s\n", a.Now(), a.Node, a.nam.name)
			}
		}},
	}
}

func (a *Agent) showInNam(name string) {
	if !a.Trace.IsZero() {
		a.nam.name = name
		a.Trace.Printf("a -t %.15g -s %d -d %d -n %s\n", a.Now(), a.Node, a.DstNode, name)
	}
}

// TraceVariable writes a change of a variable to the attached channel in nam's
// format, once the simulation has started.
func (a *Agent) TraceVariable(change Change) {
	if a.Trace.IsZero() {
		return
	}
	if !a.nam.started {
		if !a.Resolve(a.Run("Simulator", "instance")).Call("is-started").Bool() {
			return
		}
		a.nam.started, a.nam.shown = true, map[string]string{}
	}
	key, earlier := change.Owner+" "+change.Name, ""
	if text, found := a.nam.shown[key]; found {
		earlier = " -o " + text
	}
	a.nam.shown[key] = change.Text
	const unnamed = "(null)" // as C prints a missing string
	a.Trace.Printf("f -t %.15g -s %d -d %d -n %s -a %s -v %s%s -T v\n",
		a.Now(), a.Node, a.DstNode, change.Name, cmp.Or(a.nam.name, unnamed), change.Text, earlier)
}
