package library

import "nsgo/internal/linkage"

// linkTraceMethods put trace objects into a link's chain (manual section 26.2).
func linkTraceMethods() []*linkage.Class {
	return []*linkage.Class{
		{Name: "SimpleLink", Methods: []linkage.Method{
			{Name: "trace", Args: "ns channel ?nam?", Run: insertLinkTraces},
			{Name: "nam-trace", Args: "ns channel", Run: namTraceLink},
			{Name: "trace-dynamics", Args: "ns channel ?nam?", Run: traceLinkDynamics},
			{Name: "trace-callback", Args: "ns command", Run: traceLinkByCallback},
		}},
		{Name: "Queue", Methods: []linkage.Method{
			// A queue with drops of its own kind overrides this to trace them.
			{Name: "attach-traces", Args: "from to channel ?nam?", Run: func(_ linkage.Object, _, _, _ linkage.Value, _ ...linkage.Value) {}},
			{Name: "attach-nam-traces", Args: "from to channel", Run: func(queue linkage.Object, from, to, file linkage.Value) {
				queue.Do("attach-traces", from, to, file, "nam")
			}},
		}},
	}
}

func linkTraceVariables() []string { return []string{"enqT_", "deqT_", "drpT_", "rcvT_"} }

func newLinkTrace(link, ns linkage.Object, kind string, file linkage.Value, format string) linkage.Object {
	return ns.Do("create-trace", kind, file, link.Get("fromNode_"), link.Get("toNode_"), format).Object()
}

func insertLinkTraces(link, ns linkage.Object, file linkage.Value, formats ...string) {
	format := optionalArg(formats, "")
	add := func(variable, kind string) linkage.Object {
		trace := newLinkTrace(link, ns, kind, file, format)
		link.Set(variable, trace)
		return trace
	}
	queue, dropHead := link.Get("queue_").Object(), link.Get("drophead_").Object()
	link.Set("trace_", file)
	link.Do("add-to-head", add("enqT_", "Enque"))
	spliceAfter(queue, add("deqT_", "Deque"))
	spliceAfter(dropHead, add("drpT_", "Drop"))
	spliceAfter(link.Get("ttl_").Object(), add("rcvT_", "Recv"))
	queue.Do("drop-target", dropHead)
	if link.Has("dynamics_") {
		link.Do("trace-dynamics", ns, file, format)
	}
}

// namTraceLink shares the link's trace objects, if it has any.
func namTraceLink(link, ns linkage.Object, file linkage.Value) {
	if !link.Has("enqT_") {
		link.Do("trace", ns, file, "nam")
		return
	}
	for _, variable := range append(linkTraceVariables(), "dynT_") {
		traces, _ := link.Lookup(variable)
		for _, trace := range traces.List() {
			trace.Object().Do("namattach", file)
		}
	}
}

func traceLinkDynamics(link, ns linkage.Object, file linkage.Value, format ...string) {
	link.Append("dynT_", newLinkTrace(link, ns, "Generic", file, optionalArg(format, "")))
	for _, variable := range []string{"link_", "dynamics_"} {
		if part, found := link.Lookup(variable); found {
			part.Object().Do("drop-target", link.Get("drophead_"))
		}
	}
}

func traceLinkByCallback(link, ns linkage.Object, command string) {
	link.Do("trace", ns, "")
	for _, variable := range linkTraceVariables() {
		trace := link.Get(variable).Object()
		trace.Set("callback_", 1)
		trace.Do("proc", "handle", "line", command+" $line")
	}
}
