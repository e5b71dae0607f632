package library

import (
	"nsgo/core"
	"nsgo/internal/linkage"
)

// traceFileMethods are the Simulator's methods that name and write its trace files (manual section 26.1.1).
func traceFileMethods() *linkage.Class {
	setter := func(name, variable string) linkage.Method {
		return linkage.Method{Name: name, Args: "channel", Run: func(ns linkage.Object, file string) string {
			if file == "" {
				ns.OTcl().Unset(variable)
				return ""
			}
			ns.Linkage().Output(file) // fails here, not at the first link, if it cannot be written
			ns.Set(variable, file)
			return file
		}}
	}
	getter := func(name, variable string) linkage.Method {
		return linkage.Method{Name: name, Run: func(ns linkage.Object) string { return textOfVar(ns, variable) }}
	}
	writer := func(name string, variables ...string) linkage.Method {
		return linkage.Method{Name: name, Args: "line", Run: func(ns linkage.Object, line linkage.Value) {
			if file := firstTraceFile(ns, variables...); file != "" {
				ns.Linkage().Call("puts", file, line)
			}
		}}
	}
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		setter("trace-all", "traceAllFile_"),
		setter("namtrace-all", "namtraceAllFile_"),
		setter("namtrace-some", "namtraceSomeFile_"),
		setter("namtrace-config", "namConfigFile_"),
		getter("get-ns-traceall", "traceAllFile_"),
		getter("get-nam-traceall", "namtraceAllFile_"),
		getter("get-nam-config", "namConfigFile_"),
		writer("puts-ns-traceall", "traceAllFile_"),
		writer("puts-nam-traceall", "namtraceAllFile_", "namtraceSomeFile_"),
		writer("puts-nam-config", namConfigFiles()...),
	}}
}

// namConfigFiles are the variables that may name the file for nam's layout, the preferred one first.
func namConfigFiles() []string {
	return []string{"namConfigFile_", "namtraceAllFile_", "namtraceSomeFile_"}
}

func firstTraceFile(ns linkage.Object, variables ...string) string {
	for _, variable := range variables {
		if file := textOfVar(ns, variable); file != "" {
			return file
		}
	}
	return ""
}

// traceSetupMethods are the Simulator's methods that make trace objects and put them in links.
func traceSetupMethods() *linkage.Class {
	return &linkage.Class{
		Name: "Simulator",
		Defaults: map[string]string{
			"TaggedTrace_": "OFF", "WirelessNewTrace_": "0",
		},
		Methods: []linkage.Method{
			{Name: "use-newtrace", Run: func(ns linkage.Object) { ns.Linkage().Class("Simulator").Set("WirelessNewTrace_", 1) }},
			{Name: "use-taggedtrace", Args: "?boolean?", Run: func(ns linkage.Object, on ...string) {
				ns.Linkage().Class("Simulator").Set("TaggedTrace_", optionalArg(on, "ON"))
			}},
			{Name: "create-trace", Args: "type channel src dst ?nam?", Run: createTrace},
			{Name: "trace-new-link", Args: "from to", Run: traceNewLink},
			{Name: "trace-queue", Args: "from to ?channel?", Run: queueTracer("traceAllFile_", "trace", "attach-traces")},
			{Name: "namtrace-queue", Args: "from to ?channel?", Run: queueTracer("namtraceAllFile_", "nam-trace", "attach-nam-traces")},
			{Name: "drop-trace", Args: "from to trace", Run: func(ns linkage.Object, from, to, trace linkage.Value) {
				linkJoining(ns, from, to).Do("queue").Object().Do("drop-target", trace)
			}},
			{Name: "flush-trace", Run: flushAllTraces},
			{Name: "eventtrace-all", Args: "?channel?", Run: traceAllEvents},
			{Name: "create-eventtrace", Args: "type owner", Run: createEventTrace},
		},
	}
}

func createTrace(ns linkage.Object, kind string, file, src, dst linkage.Value, format ...string) linkage.Object {
	l := ns.Linkage()
	trace := l.New("Trace/" + kind)
	if files, found := linkage.Find[*core.TraceFiles](trace); found {
		files.Tagged = l.Class("Simulator").Get("TaggedTrace_").Bool()
	}
	trace.Set("src_", nodeID(src))
	trace.Set("dst_", nodeID(dst))
	ns.Append("alltrace_", trace)
	if !file.IsEmpty() {
		trace.Do(optionalArg(format, "")+"attach", file)
	}
	return trace
}

// traceNewLink applies trace-all and namtrace-all to a link that has just been made, and has nam draw it.
func traceNewLink(ns linkage.Object, from, to linkage.Value) {
	if file := ns.Do("get-ns-traceall"); !file.IsEmpty() {
		ns.Do("trace-queue", from, to, file)
	}
	if file := ns.Do("get-nam-traceall"); !file.IsEmpty() {
		ns.Do("namtrace-queue", from, to, file)
	}
	ns.Do("register-nam-linkconfig", linkJoining(ns, from, to))
}

// queueTracer makes a method that traces a link, and lets its queue add traces of its own.
func queueTracer(defaultFile, linkMethod, queueMethod string) func(ns linkage.Object, from, to linkage.Value, channel ...string) {
	return func(ns linkage.Object, from, to linkage.Value, channel ...string) {
		file := optionalArg(channel, "")
		if file == "" {
			file = textOfVar(ns, defaultFile)
		}
		if file == "" {
			return
		}
		link := linkJoining(ns, from, to)
		link.Do(linkMethod, ns, file)
		if queue := link.Do("queue").Object(); queue.Responds(queueMethod) {
			queue.Do(queueMethod, from, to, file)
		}
	}
}

func flushAllTraces(ns linkage.Object) {
	traces, _ := ns.Lookup("alltrace_")
	for _, trace := range traces.List() {
		trace.Object().Do("flush")
	}
}

func traceAllEvents(ns linkage.Object, channel ...string) {
	file := optionalArg(channel, "")
	if file == "" {
		file = textOfVar(ns, "traceAllFile_")
	}
	if file == "" {
		linkage.Failf("eventtrace-all has no file to write; give it a channel, or call trace-all first")
	}
	ns.Set("eventTraceAll_", 1)
	ns.Set("eventtraceAllFile_", file)
}

func createEventTrace(ns linkage.Object, kind string, owner linkage.Object) {
	if textOfVar(ns, "eventTraceAll_") != "1" {
		return
	}
	trace := ns.Linkage().New("BaseTrace/" + kind)
	owner.Do("cmd", "eventtrace", trace)
	ns.Append("alltrace_", trace)
	trace.Do("attach", ns.Get("eventtraceAllFile_"))
	if nam, found := ns.Lookup("namtraceAllFile_"); found {
		trace.Do("namattach", nam)
	}
}
