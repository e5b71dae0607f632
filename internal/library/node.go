package library

import (
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
)

func (n *network) declareNodes() {
	n.Declare(&linkage.Class{
		Name: "Node", Help: "a host or router: classifiers, routing modules and agents (manual chapter 5)",
		Defaults: map[string]string{"nn_": "0", "module_list_": "Base", "multiPath_": "0", "rtagent_port_": "255"},
		Methods: []linkage.Method{
			def("init", "?address?", n.initNode),
			def("mk-default-classifier", "", func(node linkage.Object) {
				for _, name := range n.Class("Node").Get("module_list_").List() {
					node.Do("register-module", n.New("RtModule/"+name.String()))
				}
			}),
			reader("id", "id_"), reader("node-addr", "address_"), reader("node-type", "nodetype_"),
			reader("entry", "classifier_"), reader("demux", "dmux_"),
			def("is-lan?", "", func(linkage.Object) bool { return false }),
			def("tn", "", func(node linkage.Object) string { return node.Name() + "(id " + node.Get("id_").String() + ")" }),
			def("reset", "", resetNode),

			def("attach", "agent", func(node, agent linkage.Object) { n.attachToNode(node, agent, n.Value(nil)) }),
			def("attach", "agent port", n.attachToNode),
			def("detach", "agent nullagent", detachFromNode),
			def("add-target", "agent port", func(node, agent linkage.Object, port linkage.Value) {
				tellPortWatchers(node, "attach", agent, port)
			}),
			def("alloc-port", "nullagent", func(node linkage.Object, null linkage.Value) linkage.Value {
				return node.Get("dmux_").Object().Do("alloc-port", null)
			}),
			def("agent", "port", agentOnPort),
			def("install-demux", "demux", func(node, demux linkage.Object) { installDemux(node, demux, "") }),
			def("install-demux", "demux port", installDemux),

			def("add-neighbor", "node ?flag?", func(node, neighbor linkage.Object, _ ...linkage.Value) { node.Append("neighbor_", neighbor) }),
			def("neighbors", "", func(node linkage.Object) []string { return slices.Sorted(slices.Values(namesIn(node, "neighbor_"))) }),
			def("is-neighbor", "node", func(node linkage.Object, other string) bool {
				return slices.Contains(namesIn(node, "neighbor_"), other)
			}),
		},
		Commands: []linkage.Method{reader("address?", "address_")},
		Procs: []linkage.Method{
			def("getid", "", func(class linkage.Object) int { return nextNumber(class, "nn_") }),
			def("enable-module", "name", func(class linkage.Object, name string) {
				if !slices.Contains(namesIn(class, "module_list_"), name) {
					class.Append("module_list_", name)
				}
			}),
			def("disable-module", "name", func(class linkage.Object, name string) { removeItem(class, "module_list_", name) }),
		},
	})
}

// nextNumber returns a counter, and adds one to it.
func nextNumber(o linkage.Object, counter string) int {
	number := o.Get(counter).Int()
	o.Set(counter, number+1)
	return number
}

// namesIn reads an instance variable as a list of strings.
func namesIn(o linkage.Object, list string) (names []string) {
	for _, item := range o.Get(list).List() {
		names = append(names, item.String())
	}
	return names
}

func (n *network) initNode(node linkage.Call, args []*tcl.Value) *tcl.Value {
	node.Next(linkage.Spread(args)...)
	ns, class := n.simulator(), n.Class("Node")
	id := class.Do("getid")
	address := id
	if len(args) > 0 {
		address = n.Value(args[0])
	}
	node.Set("ns_", ns)
	node.Set("id_", id)
	node.Set("address_", address)
	if node.Native() != nil { // a plugin's kind of node
		if understands(node.Object, "nodeid") {
			node.Do("nodeid", id)
		}
		if understands(node.Object, "addr") {
			node.Do("addr", address)
		}
	}
	for _, name := range [...]string{"neighbor_", "agents_", "dmux_", "ptnotif_", "rtnotif_"} {
		node.Set(name, n.blank)
	}
	node.Set("rtsize_", n.zero)
	node.Set("nodetype_", ns.Do("get-nodetype"))
	node.Do("mk-default-classifier")
	node.Set("multiPath_", class.Get("multiPath_"))
	return nil
}

func resetNode(node linkage.Object) {
	for _, agent := range node.Get("agents_").List() {
		agent.Object().Do("reset")
	}
	for _, module := range objectsIn(node, "reg_module_") {
		module.Do("reset")
	}
}

func (n *network) attachToNode(node, agent linkage.Object, port linkage.Value) {
	if class := agent.Class().Name(); strings.HasPrefix(class, "Application/") {
		linkage.Failf("%s is an application, not an agent; join it to an agent with `$application attach-agent $agent`", agent)
	}
	address := node.Get("address_")
	node.Append("agents_", agent)
	agent.Set("node_", node)
	agent.Set("agent_addr_", n.Class("AddrParams").Do("addr2id", address))
	if node.Get("dmux_").IsEmpty() {
		node.Set("dmux_", n.New("Classifier/Port"))
		node.Do("add-route", address, node.Get("dmux_"))
	}
	if port.IsEmpty() {
		port = node.Do("alloc-port", n.simulator().Do("nullagent"))
	}
	agent.Set("agent_port_", port)
	node.Do("add-target", agent, port)
}

func detachFromNode(node, agent, null linkage.Object) {
	if node.Get("dmux_").IsEmpty() || agent.Get("agent_port_").Int() < 0 {
		linkage.Failf("%s cannot be detached: it is not attached to node %s", agent, node.Get("id_"))
	}
	removeItem(node, "agents_", agent.Name())
	agent.Set("node_", "")
	agent.Set("agent_addr_", 0)
	agent.Do("target", null)
	node.Get("dmux_").Object().Do("install", agent.Get("agent_port_"), null)
	tellPortWatchers(node, "detach", agent, null)
}

func tellPortWatchers(node linkage.Object, method string, args ...any) {
	for _, module := range node.Get("ptnotif_").List() {
		module.Object().Do(method, args...)
	}
}

// agentOnPort returns a nil Object if there is none.
func agentOnPort(node linkage.Object, port int) linkage.Object {
	for _, name := range node.Get("agents_").List() {
		if agent := name.Lookup(); !agent.IsNil() && agent.Get("agent_port_").Int() == port {
			return agent
		}
	}
	return linkage.Object{}
}

// installDemux replaces the port classifier, keeping the old one behind a port of the new if one is given.
func installDemux(node, demux linkage.Object, port string) {
	if old := node.Get("dmux_"); !old.IsEmpty() {
		node.Do("decr-rtgtable-size")
		if port != "" {
			demux.Do("install", port, old)
		}
	}
	node.Set("dmux_", demux)
	node.Do("add-route", node.Get("address_"), demux)
}
