package library

import (
	"strconv"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/pluginapi/suggest"
)

// declareNodeConfig gives the Simulator the methods that make and find nodes (manual section 5.3).
func (n *network) declareNodeConfig() {
	n.Declare(&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		def("node", "?address?", n.newNode),
		def("node-config", "?-option value ...?", n.configureNodes),
		def("add-node", "node id", func(ns, node linkage.Object, id string) { ns.SetElem("Node_", id, node) }),
		def("get-nodetype", "", func(ns linkage.Object) linkage.Value { return valueOr(ns, "node_type_", n.blank) }),
		def("get-number-of-nodes", "", func(ns linkage.Object) linkage.Value { return ns.Do("array", "size", "Node_") }),
		def("get-node-by-id", "id", nodeWithID),
		def("get-node-by-addr", "address", n.nodeWithAddress),
		def("get-node-id-by-addr", "address", func(ns linkage.Object, address string) linkage.Value {
			return n.nodeWithAddress(ns, address).Do("id")
		}),
		def("all-nodes-list", "", n.nodesByID),
	}})
}

// newNode leaves the work to the method named in node_maker_, if an option of node-config has set that.
func (n *network) newNode(ns linkage.Object, args ...linkage.Value) (node linkage.Object) {
	if class := n.Class("Simulator"); class.Has("EnableMcast_") {
		class.OTcl().Unset("EnableMcast_")
		ns.Do("multicast")
	}
	if maker := valueOr(ns, "node_maker_", n.blank); !maker.IsEmpty() {
		node = ns.Do(maker.String(), linkage.Spread(args)...).Object()
	} else {
		node = n.New(n.Class("Simulator").Get("node_factory_").String(), linkage.Spread(args)...)
		ns.SetElem("Node_", node.Do("id").String(), node)
		node.Set("ns_", ns)
	}
	n.runHooks(ns, afterNewNode, node)
	return node
}

// configureNodes gives each option's value to the Simulator's method of that name.
func (n *network) configureNodes(ns linkage.Object, args ...linkage.Value) {
	inheritDefaults(ns)
	for ; len(args) > 0; args = args[min(2, len(args)):] {
		switch name, isOption := strings.CutPrefix(args[0].String(), "-"); {
		case !isOption:
			n.Warnf("node-config ignores %q, which is not an option; options start with a plain -", args[0])
		case len(args) == 1:
			n.Warnf("node-config ignores -%s, which has no value", name)
		case args[1].IsEmpty(): // ns-2 keeps the earlier value
		case ns.Responds(name):
			ns.Do(name, args[1])
		default:
			ns.Set(name+"_", args[1])
			n.Warnf("no plugin acts on the node-config option -%s%s", name, suggest.Hint(name, ns.MethodNames()))
		}
	}
	if format := ns.Get("addressType_"); !format.IsEmpty() {
		ns.Do("set-address-format", format)
	}
	n.runHooks(ns, afterNodeConfig)
}

func nodeWithID(ns linkage.Object, id string) linkage.Object {
	node, found := ns.LookupElem("Node_", id)
	if !found {
		linkage.Failf("there is no node with the ID %s; `$ns node` numbers nodes from 0", id)
	}
	return node.Object()
}

func (n *network) nodeWithAddress(ns linkage.Object, address string) linkage.Object {
	if node, found := ns.LookupElem("Node_", address); found && node.Object().Do("node-addr").String() == address {
		return node.Object()
	}
	for _, node := range n.nodesByID(ns) {
		if node.Do("node-addr").String() == address {
			return node
		}
	}
	linkage.Failf("there is no node with the address %s", address)
	return linkage.Object{}
}

func (n *network) nodeCount() int { return n.Class("Node").Get("nn_").Int() }

func (n *network) nodesByID(ns linkage.Object) (nodes []linkage.Object) {
	for id := range n.nodeCount() {
		if node, found := ns.LookupElem("Node_", strconv.Itoa(id)); found {
			nodes = append(nodes, node.Object())
		}
	}
	return nodes
}
