package library

import (
	"fmt"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

// declareAgents declares the root of all agents, with the instprocs that plugins' agents inherit (manual chapter 10).
func (n *network) declareAgents() {
	attacher := func(name, family, method string) linkage.Method {
		return def(name, "kind", func(agent linkage.Object, kind string) linkage.Object {
			application := n.New(family + kind)
			application.Do(method, agent)
			agent.Set("type_", kind)
			return application
		})
	}
	n.Declare(
		&linkage.Class{
			Name: "Agent", Help: "the base of endpoints; by itself it discards what it receives",
			New: func() any { return &core.Sink{Connector: core.Connector{Sim: n.Sim}} },
			// Nothing reads these, in ns-2 either, but most wireless scripts set them.
			Defaults: map[string]string{"sport_": "0", "dport_": "0"},
			Commands: wiringCommands(
				// A bare agent has no connection to open or close, and no variables to trace.
				ignored("listen"), ignored("close"), ignored("attach"),
			),
			Methods: []linkage.Method{
				def("set", "name ?value?", n.setAgentVariable),
				reader("port", "agent_port_"), reader("dst-port", "dst_port_"),
				def("nodeid", "", func(agent linkage.Object) linkage.Value {
					if valueOr(agent, "node_", nil).IsEmpty() {
						linkage.Failf("%s is on no node; add `$ns attach-agent $node $agent`", agent)
					}
					return agent.Get("node_").Object().Do("id")
				}),
				attacher("attach-app", "Application/", "attach-agent"),
				attacher("attach-source", "Source/", "attach"),
				def("attach-tbf", "shaper", func(agent, shaper linkage.Object) {
					shaper.Do("target", agent.Do("target"))
					agent.Do("target", shaper)
				}),
			},
		},
		&linkage.Class{
			Name: "Agent/Null", Help: "discards what it receives",
			Defaults: map[string]string{"sport_": "0", "dport_": "0"},
		},
	)
}

// setAgentVariable is set, but for dst_, which held both address and port before ns-2.1b6.
func (n *network) setAgentVariable(agent linkage.Call, args []*tcl.Value) *tcl.Value {
	if len(args) != 2 || args[0].String() != "dst_" {
		return agent.NextWith(args)
	}
	n.print(fmt.Sprintf("Warning dst_ is no longer being supported in NS. %s\nUse dst_addr_ and dst_port_ instead\n", tcl.List(args...)))
	if units.Integer(args[1].String()) < units.Integer(n.Class("Simulator").Get("McastBaseAddr_").String()) {
		n.Warnf("as in ns-2, setting dst_ to a node's address ends the run; set dst_addr_ and dst_port_")
		n.Call("::exit")
	}
	agent.Set("dst_addr_", args[1])
	agent.Set("dst_port_", 0)
	return nil
}
