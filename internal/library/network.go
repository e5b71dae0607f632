package library

import (
	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi"
	"nsgo/registry"
)

// network holds what the classes that build and run a network share.
type network struct {
	*linkage.Linkage
	// routes are the static routes that the nodes follow.
	routes *core.StaticRoutes
	// addresses is the layout of a node's address.
	addresses pluginapi.AddressLayout
	// stray is the packet for which a classifier last had no slot.
	stray core.Packet
	// linkClasses is nil until the first link is made.
	linkClasses *linkClasses
	// Every node and link has some of these, so they share them.
	blank, zero, black *tcl.Value
}

// installNetwork declares what builds and runs a network.
func installNetwork(l *linkage.Linkage) {
	n := &network{Linkage: l, blank: tcl.Empty(), zero: tcl.Int(0), black: tcl.Str("black")}
	n.declareSimulator()
	n.declareSchedulers()
	n.declareTimer()
	n.declareAddresses()
	n.declareNodes()
	n.declareNodeConfig()
	n.declareRoutingModules()
	n.declareNodeRoutes()
	n.declareClassifiers()
	n.declareGroups()
	n.declareHierClassifier()
	n.declareConnectors()
	n.declareLinks()
	n.declareTopology()
	n.declareAgents()
	n.declareConnections()
	n.declareRouting()
	n.declareRouteDumps()
	n.declareObjectMap()
	n.declareHeaders()
	n.defineHelpers()
	l.Fallback = n.unavailableClass
}

// def makes a method; args is for its usage message.
func def(name, args string, run any) linkage.Method {
	return linkage.Method{Name: name, Args: args, Run: run}
}

// reader makes a method that returns an instance variable.
func reader(name, variable string) linkage.Method {
	return def(name, "", func(self linkage.Call, args []*tcl.Value) *tcl.Value {
		if len(args) > 0 {
			linkage.Check(tcl.WrongArgs(self.Name() + " " + name))
		}
		return self.Get(variable).Value
	})
}

// ignored makes a method that has nothing to do in its class.
func ignored(name string) linkage.Method {
	return def(name, "", func(linkage.Call, []*tcl.Value) *tcl.Value { return nil })
}

// valueOr reads an instance variable that need not be set.
func valueOr(o linkage.Object, name string, otherwise any) linkage.Value {
	if value, found := o.Lookup(name); found {
		return value
	}
	return o.Linkage().Value(otherwise)
}

// elemOrEmpty reads an element of an instance array that need not be set.
func elemOrEmpty(o linkage.Object, array, key string) linkage.Value {
	value, _ := o.LookupElem(array, key)
	return value
}

// removeItem takes the first item of this name out of the list in an instance variable.
func removeItem(o linkage.Object, list, name string) {
	items := o.Get(list).List()
	for i, item := range items {
		if item.String() == name {
			o.Set(list, append(items[:i], items[i+1:]...))
			return
		}
	}
}

// understands reports whether o has an instproc of this name, or a command from its plugin.
func understands(o linkage.Object, method string) bool {
	if remote, ok := o.Native().(*registry.Object); ok && remote.Class().HasCommand(method) {
		return true
	}
	return o.Responds(method)
}

// print writes to the script's standard output.
func (n *network) print(text string) { n.Call("::puts", "-nonewline", "stdout", text) }
