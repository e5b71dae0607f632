package library

import "nsgo/internal/linkage"

// declareConnections gives the Simulator the methods that put agents on nodes and join them.
func (n *network) declareConnections() {
	const pairArgs = "sourceType sourceNode sinkType sinkNode flow"
	// creator makes a method that attaches a new pair of agents, and leaves the rest to finish.
	creator := func(name string, finish func(ns, source, sink linkage.Object) any) linkage.Method {
		return def(name, pairArgs, func(ns linkage.Object, sourceType string, from linkage.Value, sinkType string, to, flow linkage.Value) any {
			source, sink := n.New("Agent/"+sourceType), n.New("Agent/"+sinkType)
			source.Set("fid_", flow)
			sink.Set("fid_", flow)
			ns.Do("attach-agent", from, source)
			ns.Do("attach-agent", to, sink)
			return finish(ns, source, sink)
		})
	}
	n.Declare(&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		def("attach-agent", "node agent", attachAgentToNode),
		def("attach-tbf-agent", "node agent shaper", func(_, node, agent, shaper linkage.Object) {
			node.Do("attach", agent)
			agent.Do("attach-tbf", shaper)
		}),
		def("detach-agent", "node agent", func(ns, node, agent linkage.Object) { node.Do("detach", agent, ns.Get("nullAgent_")) }),
		def("connect", "agent agent", func(ns, source, sink linkage.Object) linkage.Object {
			if understands(source, "on-connect") {
				source.Do("on-connect", sink)
			}
			ns.Do("simplex-connect", source, sink)
			ns.Do("simplex-connect", sink, source)
			return source
		}),
		def("simplex-connect", "source sink", n.connectOneWay),
		creator("create-connection", func(ns, source, sink linkage.Object) any {
			ns.Do("connect", source, sink)
			return source
		}),
		creator("create-connection-list", func(ns, source, sink linkage.Object) any {
			ns.Do("connect", source, sink)
			return []any{source, sink}
		}),
		creator("create-connection-listen", func(ns, source, sink linkage.Object) any {
			ns.Do("connect", source, sink)
			sink.Do("listen")
			return source
		}),
		creator("create-highspeed-connection", func(ns, source, sink linkage.Object) any {
			sink.Do("resize_buffers")
			ns.Do("connect", source, sink)
			return source
		}),
		creator("create-tcp-connection", func(_, source, sink linkage.Object) any { return []any{source, sink} }),
	}})
}

func attachAgentToNode(_, node, agent linkage.Object) {
	if node.IsA("Agent") && agent.IsA("Node") {
		linkage.Failf("attach-agent takes the node first: `$ns attach-agent $node $agent`")
	}
	if node.IsA("Agent") || node.IsA("Application") || agent.IsA("Node") {
		linkage.Failf("attach-agent takes a node and an agent, not %s and %s", node, agent)
	}
	node.Do("attach", agent)
	if understands(agent, "on-attach") {
		agent.Do("on-attach", node)
	}
}

func (n *network) connectOneWay(_, source, sink linkage.Object) linkage.Object {
	address, isAgent := sink.Lookup("agent_addr_")
	if !isAgent {
		linkage.Failf("%s cannot be connected: it is not an agent; connect the two agents, as in `$ns connect $udp $null`", sink)
	}
	port := sink.Get("agent_port_")
	if port.Int() < 0 {
		n.Warnf("%s is connected before it is attached to a node, so packets cannot reach it; call `$ns attach-agent` first", sink)
	}
	source.Set("dst_addr_", address)
	source.Set("dst_port_", port)
	return source
}
