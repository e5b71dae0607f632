// Package diffserv provides Differentiated Services (manual chapter 9; RFC 2475).
//
// An [Edge] queue meters each packet with a [Policer], and gives it a code point
// by its colour. Every [Queue] maps code points to a physical queue and a drop
// precedence, which is Assured Forwarding (RFC 2597).
//
// To add a policer, implement [Policer] and serve a class from [EdgeClass].
package diffserv

import "nsgo/sdk"

const bitsPerByte = 8

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	base := queueClass()
	return &sdk.Plugin{
		Name: "diffserv", Version: "1.0.0", Help: "Differentiated Services: edge and core queues",
		Classes: []*sdk.Class{
			base,
			{Name: base.Name + "/core", Help: "a DiffServ queue that serves packets by their code points", New: base.New, Extends: base},
			EdgeClass(base.Name + "/edge"),
		},
	}
}

func queueClass() *sdk.Class {
	commands := []sdk.Command{
		{Name: "link", Args: "wire", Help: "name the wire that it feeds", Run: func(q *Queue, wire sdk.Ref) { q.wire = wire }},
		{Name: "early-drop-target", Args: "object", Help: "give early drops to object, not to the drop target",
			Run: func(q *Queue, to sdk.Ref) { q.earlyDropTarget = to }},
	}
	for _, more := range [][]sdk.Command{phbCommands(), redCommands(), schedulerCommands(), statisticsCommands()} {
		commands = append(commands, more...)
	}
	return &sdk.Class{
		Name: "Queue/dsRED", Help: "the base of DiffServ queues: several RED queues and a scheduler",
		New: func() sdk.Instance { return &Queue{} }, Commands: commands,
	}
}
