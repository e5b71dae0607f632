package library

import (
	"slices"

	"nsgo/core"
	"nsgo/internal/linkage"
)

// declareLinks declares a one-way link, which is a chain of connectors (manual section 6.1):
//
//	head_ -> queue_ -> link_ -> ttl_ -> the entry of toNode_
//	queue_ and ttl_ drop to drophead_ -> the null agent
func (n *network) declareLinks() {
	up := n.Value("up")
	writer := func(name, variable string) linkage.Method {
		return def(name, "value", func(link linkage.Object, value linkage.Value) linkage.Value {
			link.Set(variable, value)
			return value
		})
	}
	partReader := func(name, part, variable string) linkage.Method {
		return def(name, "", func(link linkage.Object) linkage.Value { return link.Get(part).Object().Get(variable) })
	}
	n.Declare(
		&linkage.Class{
			Name: "Link", Super: "Object", Help: "the base of one-way links",
			Defaults: map[string]string{"nl_": "0"},
			Methods: []linkage.Method{
				def("init", "from to", n.initLink),
				reader("head", "head_"), reader("queue", "queue_"), reader("link", "link_"),
				reader("src", "fromNode_"), reader("dst", "toNode_"), reader("id", "id_"), reader("bw", "bandwidth_"),
				writer("setid", "id_"), writer("cost", "cost_"),
				def("cost?", "", func(link linkage.Object) linkage.Value { return valueOr(link, "cost_", 1) }),
				def("up?", "", func(link linkage.Object) linkage.Value {
					if dynamics, found := link.Lookup("dynamics_"); found {
						return dynamics.Object().Do("status?")
					}
					return up
				}),
				def("add-to-head", "connector", func(link, added linkage.Object) { spliceAfter(link.Get("head_").Object(), added) }),
				def("install-error", "model", func(link, model linkage.Object) { spliceAfter(link.Get("link_").Object(), model) }),
				def("all-connectors", "method", tellAllParts),
			},
		},
		&linkage.Class{
			Name: "SimpleLink", Super: "Link", Help: "a queue and a wire between two nodes",
			Methods: []linkage.Method{
				def("init", "from to bandwidth delay queue", func(link linkage.Call, from, to linkage.Object, bandwidth, delay linkage.Value, queue linkage.Object) {
					n.initSimpleLink(link, from, to, bandwidth, delay, queue, "DelayLink")
				}),
				def("init", "from to bandwidth delay queue wireClass", n.initSimpleLink),
				partReader("bw", "link_", "bandwidth_"), partReader("delay", "link_", "delay_"), partReader("qsize", "queue_", "limit_"),
				dropRouter("ttl-drop-trace", "ttl_"), dropRouter("transit-drop-trace", "link_"), dropRouter("linkfail-drop-trace", "dynamics_"),
				def("errormodule", "", func(link linkage.Object) linkage.Value { return link.Get("errmodule_") }),
				def("errormodule", "model", func(link, model linkage.Object) {
					link.Set("errmodule_", model)
					link.Do("add-to-head", model)
					model.Do("drop-target", link.Get("drophead_"))
				}),
				def("insert-linkloss", "", func(link linkage.Object) linkage.Value { return link.Get("link_errmodule_") }),
				def("insert-linkloss", "model", func(link, model linkage.Object) {
					link.Set("link_errmodule_", model)
					spliceAfter(link.Get("link_").Object(), model)
					model.Do("drop-target", link.Get("drophead_"))
				}),
				def("insert-delayer", "delayer", n.insertDelayer),
			},
		},
	)
}

func (n *network) initLink(link linkage.Call, from, to linkage.Value) {
	link.Next()
	n.nameEnds(link.Object, nextNumber(n.Class("Link"), "nl_"), from, to)
}

func (n *network) nameEnds(link linkage.Object, id int, from, to linkage.Value) {
	link.Set("id_", id)
	link.Set("fromNode_", from)
	link.Set("toNode_", to)
	link.Set("color_", n.black)
	link.Set("oldColor_", n.black)
	link.Set("trace_", n.blank)
}

func (n *network) initSimpleLink(link linkage.Call, from, to linkage.Object, bandwidth, delay linkage.Value, queue linkage.Object, wireClass string) {
	link.Next(from, to)
	ns := n.simulator()
	drops, head, wire, ttl := n.New("Connector"), n.New("Connector"), n.New(wireClass), n.New("TTLChecker")
	nameParts(link.Object, drops, head, queue, wire, ttl)
	wire.Set("bandwidth_", bandwidth)
	wire.Set("delay_", delay)

	aim(head, queue)
	aim(queue, wire)
	aim(wire, ttl)
	aim(ttl, to.Do("entry").Object())
	aim(drops, ns.Get("nullAgent_").Object())
	aimDrops(queue, drops)
	aimDrops(ttl, drops)
	n.runHooks(ns, afterNewLink, link)
}

func nameParts(link, drops, head, queue, wire, ttl linkage.Object) {
	link.Set("drophead_", drops)
	link.Set("head_", head)
	link.Set("queue_", queue)
	link.Set("link_", wire)
	link.Set("ttl_", ttl)
	head.Set("link_", link)
}

// aim is `$from target $to`, without the dispatch when both are plain objects of the core.
func aim(from, to linkage.Object) {
	if connector, target := plainEnds(from, to, "target"); connector != nil {
		connector.Target = target
	} else {
		from.Do("target", to)
	}
}

// aimDrops is the same for drop-target.
func aimDrops(from, to linkage.Object) {
	if connector, target := plainEnds(from, to, "drop-target"); connector != nil {
		connector.DropTarget = target
	} else {
		from.Do("drop-target", to)
	}
}

func plainEnds(from, to linkage.Object, method string) (*core.Connector, core.Receiver) {
	wired, isConnector := from.Native().(interface{ Wiring() *core.Connector })
	target, isReceiver := to.Native().(core.Receiver)
	if !isConnector || !isReceiver || from.OTcl().Responds(method) {
		return nil, nil
	}
	return wired.Wiring(), target
}

// dropRouter makes a method that sends a part's drops to an object, or else to the link's drophead_.
func dropRouter(name, variable string) linkage.Method {
	return def(name, "?target?", func(link linkage.Object, target ...linkage.Object) {
		if part, found := link.Lookup(variable); found {
			aimDrops(part.Object(), optionalArg(target, link.Get("drophead_").Object()))
		}
	})
}

func (n *network) insertDelayer(link, delayer linkage.Object) {
	if link.Has("delayer_") {
		n.Warnf("the link already has a delayer, and keeps it")
		return
	}
	link.Set("delayer_", delayer)
	spliceAfter(link.Get("queue_").Object(), delayer)
}

// tellAllParts calls a method of each object in the link's variables, nodes aside, that has it.
func tellAllParts(link linkage.Object, method string) {
	for _, variable := range link.OTcl().VarNames() {
		value, _ := link.Lookup(variable)
		names, _ := value.Value.List() // what is no list holds no objects
		for _, name := range names {
			part := link.Linkage().Value(name).Lookup()
			if !part.IsNil() && !part.IsA("Node") && slices.Contains(part.MethodNames(), method) {
				part.Do(method)
			}
		}
	}
}
