package library

import (
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
)

// declareRoutingModules declares RtModule, and a node's side of it (manual section 5.5).
//
// The modules that want to hear of routes form a chain: the node's rtnotif_, then each one's next_rtm_.
func (n *network) declareRoutingModules() {
	n.Declare(
		&linkage.Class{
			Name: "RtModule", Help: "a part of a node that owns a classifier",
			Defaults: map[string]string{"classifier_": ""},
			Methods: []linkage.Method{
				def("init", "", func(module linkage.Call, _ []*tcl.Value) *tcl.Value {
					module.Next()
					module.Set("next_rtm_", n.blank)
					module.Set("classifier_", n.blank)
					return nil
				}),
				def("register", "node", func(module, node linkage.Object) {
					module.Do("attach-node", node)
					node.Do("route-notify", module)
					node.Do("port-notify", module)
				}),
				def("unregister", "", unregisterModule),
				def("route-notify", "module", func(module, added linkage.Object) { joinChain(module, "next_rtm_", added) }),
				def("unreg-route-notify", "module", func(module, removed linkage.Object) { leaveChain(module, "next_rtm_", removed) }),
				installAlongChain("add-route", "destination target"),
				installAlongChain("delete-route", "destination nullagent"),
				def("attach", "agent port", func(module, agent linkage.Object, port linkage.Value) {
					node := module.Do("node").Object()
					agent.Do("target", node.Do("entry"))
					node.Do("demux").Object().Do("install", port, agent)
				}),
				ignored("detach"), ignored("reset"),
			},
			Commands: []linkage.Method{
				reader("node", "node_"),
				def("attach-node", "node", func(module, node linkage.Object) { module.Set("node_", node) }),
				def("attach-classifier", "classifier", func(module, classifier linkage.Object) { module.Set("classifier_", classifier) }),
				def("module-name", "", func(module linkage.Object) string { return strings.TrimPrefix(module.Class().Name(), "RtModule/") }),
			},
		},
		&linkage.Class{
			Name: "RtModule/Base", Help: "forwards by destination address",
			Methods: []linkage.Method{def("register", "node", func(module linkage.Call, node linkage.Object) {
				module.Next(node)
				classifier := n.New("Classifier/Hash/Dest")
				module.Set("classifier_", classifier)
				node.Do("install-entry", module, classifier)
			})},
		},
		&linkage.Class{Name: "Node", Methods: nodeModuleMethods()},
	)
}

func nodeModuleMethods() []linkage.Method {
	resize := func(node linkage.Object, change int) int {
		size := node.Get("rtsize_").Int() + change
		node.Set("rtsize_", size)
		return size
	}
	changeRoute := func(method, count string) linkage.Method {
		return def(method, "destination target", func(node linkage.Object, args ...linkage.Value) linkage.Value {
			tellNext(node, "rtnotif_", method, linkage.Spread(args)...)
			return node.Do(count)
		})
	}
	return []linkage.Method{
		def("register-module", "module", func(node, module linkage.Object) {
			module.Do("register", node)
			node.SetElem("reg_module_", module.Do("module-name").String(), module)
		}),
		def("unregister-module", "module", func(node, module linkage.Object) {
			module.Do("unregister")
			node.OTcl().UnsetElem("reg_module_", module.Do("module-name").String())
			module.Do("destroy")
		}),
		def("list-modules", "", func(node linkage.Object) []linkage.Object { return objectsIn(node, "reg_module_") }),
		def("get-module", "name", func(node linkage.Object, name string) linkage.Value { return elemOrEmpty(node, "reg_module_", name) }),
		def("insert-entry", "module classifier", func(node linkage.Object, module, entry linkage.Value) { setEntry(node, module, entry) }),
		def("insert-entry", "module classifier hook", insertEntry),
		def("install-entry", "module classifier", func(node linkage.Object, module, entry linkage.Value) { replaceEntry(node, module, entry, "") }),
		def("install-entry", "module classifier hook", replaceEntry),
		def("route-notify", "module", func(node, module linkage.Object) { joinChain(node, "rtnotif_", module) }),
		def("unreg-route-notify", "module", func(node, module linkage.Object) { leaveChain(node, "rtnotif_", module) }),
		def("port-notify", "module", func(node, module linkage.Object) { node.Append("ptnotif_", module) }),
		def("unreg-port-notify", "module", func(node linkage.Object, module string) { removeItem(node, "ptnotif_", module) }),
		changeRoute("add-route", "incr-rtgtable-size"),
		changeRoute("delete-route", "decr-rtgtable-size"),
		def("install-route", "destination target", func(node linkage.Object, destination, target linkage.Value) {
			for _, classifier := range routedClassifiers(node) {
				classifier.Do("cmd", "install", destination, target)
			}
		}),
		def("incr-rtgtable-size", "", func(node linkage.Object) int { return resize(node, 1) }),
		def("decr-rtgtable-size", "", func(node linkage.Object) int { return resize(node, -1) }),
		def("rtObject?", "", func(node linkage.Object) linkage.Value { return valueOr(node, "rtObject_", nil) }),
	}
}

// tellNext calls a method of the object in a variable, unless that is empty.
func tellNext(holder linkage.Object, variable, method string, args ...any) {
	if next := holder.Get(variable); !next.IsEmpty() {
		next.Object().Do(method, args...)
	}
}

func joinChain(holder linkage.Object, variable string, module linkage.Object) {
	if holder.Get(variable).IsEmpty() {
		holder.Set(variable, module)
	} else {
		tellNext(holder, variable, "route-notify", module)
	}
}

func leaveChain(holder linkage.Object, variable string, module linkage.Object) {
	if holder.Get(variable).String() == module.Name() {
		holder.Set(variable, module.Get("next_rtm_"))
	} else {
		tellNext(holder, variable, "unreg-route-notify", module)
	}
}

func installAlongChain(method, args string) linkage.Method {
	return def(method, args, func(module linkage.Object, destination, target linkage.Value) {
		tellNext(module, "classifier_", "install", destination, target)
		tellNext(module, "next_rtm_", method, destination, target)
	})
}

func unregisterModule(module linkage.Object) {
	tellNext(module, "classifier_", "destroy")
	node := module.Do("node").Object()
	node.Do("unreg-route-notify", module)
	node.Do("unreg-port-notify", module)
}

func setEntry(node linkage.Object, module, entry linkage.Value) {
	node.SetElem("mod_assoc_", entry.String(), module)
	node.Set("classifier_", entry)
}

// hang puts behind at a hook of entry: the word "target", a slot, or nothing.
func hang(node linkage.Object, entry, behind linkage.Value, hook string) {
	node.SetElem("hook_assoc_", entry.String(), behind)
	if hook == "target" {
		entry.Object().Do("target", behind)
	} else if hook != "" {
		entry.Object().Do("install", hook, behind)
	}
}

// insertEntry puts a classifier in front of the node's entry.
func insertEntry(node linkage.Object, module, entry linkage.Value, hook string) {
	if hook != "" {
		hang(node, entry, node.Get("classifier_"), hook)
	}
	setEntry(node, module, entry)
}

// replaceEntry puts a classifier in place of the node's entry, whose module it removes.
func replaceEntry(node linkage.Object, module, entry linkage.Value, hook string) {
	if old, found := node.Lookup("classifier_"); found {
		if owner, found := node.LookupElem("mod_assoc_", old.String()); found {
			node.Do("unregister-module", owner)
			node.OTcl().UnsetElem("mod_assoc_", old.String())
		}
		if behind, found := node.LookupElem("hook_assoc_", old.String()); found {
			node.OTcl().UnsetElem("hook_assoc_", old.String())
			hang(node, entry, behind, hook)
		}
	}
	setEntry(node, module, entry)
}

// routedClassifiers lists the classifiers of the node's modules that want to hear of routes.
func routedClassifiers(node linkage.Object) (classifiers []linkage.Object) {
	for next := valueOr(node, "rtnotif_", nil); !next.IsEmpty(); next = next.Object().Get("next_rtm_") {
		if classifier := next.Object().Get("classifier_").Lookup(); !classifier.IsNil() {
			classifiers = append(classifiers, classifier)
		}
	}
	return classifiers
}
