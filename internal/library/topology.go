package library

import (
	"strings"

	"nsgo/internal/linkage"
)

// declareTopology gives the Simulator the methods that make, find and change links.
func (n *network) declareTopology() {
	const linkArgs = "from to bandwidth delay queueType ?arg ...?"
	toLink := func(name, method string) linkage.Method {
		return def(name, "model from to", func(ns linkage.Object, model, from, to linkage.Value) {
			linkJoining(ns, from, to).Do(method, model)
		})
	}
	n.Declare(&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		def("simplex-link", linkArgs, n.simplexLink),
		def("duplex-link", linkArgs, n.duplexLink),
		def("link", "from to", func(ns linkage.Object, from, to linkage.Value) linkage.Value {
			return elemOrEmpty(ns, "link_", hopKey(from, to))
		}),
		def("all-links-list", "", func(ns linkage.Object) []linkage.Object { return objectsIn(ns, "link_") }),
		def("get-link-head", "from to", func(ns linkage.Object, from, to linkage.Value) linkage.Value {
			return linkJoining(ns, from, to).Do("head")
		}),
		def("simplex-link-op", "from to method ?arg ...?", operateOnLink),
		def("duplex-link-op", "from to method ?arg ...?", func(ns linkage.Object, from, to, method linkage.Value, args ...linkage.Value) linkage.Value {
			operateOnLink(ns, from, to, method, args...)
			return operateOnLink(ns, to, from, method, args...)
		}),
		def("queue-limit", "from to limit", limitQueue),
		def("cost", "from to cost", func(ns linkage.Object, from, to, cost linkage.Value) linkage.Value {
			if cost.Float() < 0 {
				n.Warnf("the cost %s is negative, so routes may not be the shortest; give a cost above zero", cost)
			}
			return linkJoining(ns, from, to).Do("cost", cost)
		}),
		n.wireSetter("delay"), n.wireSetter("bandwidth"),
		toLink("lossmodel", "errormodule"), toLink("link-lossmodel", "insert-linkloss"),
		def("detach-lossmodel", "model from to", func(ns, model linkage.Object, from, to linkage.Value) {
			linkJoining(ns, from, to).Do("head").Object().Do("target", model.Do("target"))
		}),
		def("insert-delayer", "from to delayer", func(ns linkage.Object, from, to, delayer linkage.Value) {
			linkJoining(ns, from, to).Do("insert-delayer", delayer)
		}),
	}})
}

// hopKey names a link in the Simulator's array link_. Each end is a node or its ID.
func hopKey(from, to linkage.Value) string { return nodeID(from) + ":" + nodeID(to) }

func nodeID(nodeOrID linkage.Value) string {
	if node := nodeOrID.Lookup(); !node.IsNil() {
		return node.Do("id").String()
	}
	return nodeOrID.String()
}

// linkJoining returns the link from one node to another, and fails if there is none.
func linkJoining(ns linkage.Object, from, to linkage.Value) linkage.Object {
	link, found := ns.LookupElem("link_", hopKey(from, to))
	if !found {
		for _, end := range [...]linkage.Value{from, to} {
			if _, err := end.Value.Int(); err != nil {
				end.Object() // fails with a better message if this is no object
			}
		}
		linkage.Failf("there is no link from node %s to node %s; make it first, with `$ns duplex-link` or `$ns simplex-link`",
			nodeID(from), nodeID(to))
	}
	return link.Object()
}

// splitWords gives the words of values as `eval` would see them.
func splitWords(values ...linkage.Value) (words []any) {
	for _, value := range values {
		if value.IsEmpty() || strings.ContainsAny(value.String(), " \t\n") {
			words = append(words, linkage.Spread(value.List())...)
		} else {
			words = append(words, value)
		}
	}
	return words
}

func (n *network) duplexLink(ns linkage.Object, a, b, bandwidth, delay, queueType linkage.Value, args ...linkage.Value) {
	if _, replaced := ns.LookupElem("link_", hopKey(a, b)); replaced {
		ns.Do("remove-nam-linkconfig", nodeID(a), nodeID(b))
	}
	rest := append(splitWords(bandwidth, delay, queueType), linkage.Spread(args)...)
	ns.Do("simplex-link", append([]any{a, b}, rest...)...)
	ns.Do("simplex-link", append([]any{b, a}, rest...)...)
}

func (n *network) simplexLink(ns, from, to linkage.Object, bandwidth, delay linkage.Value, queueType string, args ...linkage.Value) {
	for _, end := range [...]linkage.Object{from, to} {
		if !end.Responds("entry") {
			linkage.Failf("%s cannot be the end of a link: it is not a node", end)
		}
	}
	if from == to {
		n.Warnf("the link starts and ends at node %s, so no packet will use it", from.Do("id"))
	}
	if mapped, found := ns.LookupElem("queueMap_", queueType); found {
		queueType = mapped.String()
	}
	if kind, whole := strings.CutPrefix(queueType, "Queue/"); whole && n.FindClass("Queue/"+queueType).IsNil() {
		linkage.Failf("a link's queue type is written without Queue/; did you mean %s?", kind)
	} else if len(args) > 0 && strings.IndexAny(queueType, "0123456789") == 0 && n.FindClass("Queue/"+queueType).IsNil() {
		linkage.Failf("%q is no queue type; write the bandwidth and the delay with no space before their units, as in 1Mb 10ms", queueType)
	}
	ends := [...]linkage.Value{from.Do("id"), to.Do("id")}
	key := ends[0].String() + ":" + ends[1].String()
	if queueType == "DropTail" && len(args) == 0 {
		if handle, made := n.newPlainLink(ns, from, to, bandwidth, delay); made {
			ns.SetElem("link_", key, handle)
			from.Do("add-neighbor", to)
			ns.Do("nam-register-link", ends[0], ends[1])
			return
		}
	}
	var link linkage.Object
	if maker := "make-" + queueType + "-link"; ns.Responds(maker) {
		link = ns.Do(maker, append([]any{from, to, bandwidth, delay}, linkage.Spread(args)...)...).Object()
	} else if len(args) > 0 {
		link = n.New("SimpleLink", from, to, bandwidth, delay, n.New("Queue/"+queueType, args))
	} else {
		link = n.New("SimpleLink", from, to, bandwidth, delay, n.New("Queue/"+queueType))
	}
	ns.SetElem("link_", key, link)
	from.Do("add-neighbor", to)
	// A queue that needs to know the bandwidth has a method `link`.
	if queue := link.Do("queue").Object(); understands(queue, "link") {
		queue.Do("link", link.Get("link_"))
	}
	ns.Do("trace-new-link", from, to)
}

func operateOnLink(ns linkage.Object, from, to, method linkage.Value, args ...linkage.Value) linkage.Value {
	words := append([]any{linkJoining(ns, from, to)}, splitWords(method)...)
	return ns.Linkage().Call(append(words, linkage.Spread(args)...)...)
}

func limitQueue(ns linkage.Object, from, to, limit linkage.Value) {
	queue := linkJoining(ns, from, to).Do("queue").Object()
	queue.Set("limit_", limit)
	if limit.Int() < 0 {
		ns.Linkage().Warnf("a queue limit of %s is negative; give the most packets that may wait, such as 50", limit)
	}
	if understands(queue, "queue-limit") {
		queue.Do("queue-limit", limit)
	}
}

// wireSetter makes a method that changes a variable of the wire between two nodes.
func (n *network) wireSetter(name string) linkage.Method {
	return def(name, "from to "+name+" ?duplex?", func(ns linkage.Object, from, to, value linkage.Value, ways ...string) {
		set := func(from, to linkage.Value) {
			if link, found := ns.LookupElem("link_", hopKey(from, to)); found {
				link.Object().Do("link").Object().Set(name+"_", value)
			} else {
				n.Warnf("there is no link from node %s to node %s, so its %s is not changed", nodeID(from), nodeID(to), name)
			}
		}
		set(from, to)
		if len(ways) > 0 && ways[0] == "duplex" {
			set(to, from)
		}
	})
}
