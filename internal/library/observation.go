package library

import "nsgo/internal/linkage"

// installObservation declares traces, monitors, statistics and random numbers.
func installObservation(l *linkage.Linkage) {
	l.Declare(statisticsClasses()...)
	l.Declare(randomVariableClasses(l)...)
	l.Declare(traceClasses(l)...)
	l.Declare(traceFileMethods(), traceSetupMethods())
	l.Declare(linkTraceMethods()...)
	l.Declare(monitorClasses(l)...)
	l.Declare(flowMonitorClasses(l)...)
	l.Declare(linkMonitorMethods()...)
	installNam(l)
	installRandom(l)
}

// optionalArg is the first of a method's trailing arguments, or fallback if there are none.
func optionalArg[T any](args []T, fallback T) T {
	if len(args) == 0 {
		return fallback
	}
	return args[0]
}

// textOfVar reads an instance variable that need not be set.
func textOfVar(self linkage.Object, name string) string {
	value, _ := self.Lookup(name)
	return value.String()
}

// observedSimulator is the Simulator to which a node or link reports.
func observedSimulator(l *linkage.Linkage) linkage.Object {
	return l.Class("Simulator").Do("instance").Object()
}

// linkEndIDs gives the IDs of the nodes that a link leaves and reaches.
func linkEndIDs(link linkage.Object) (src, dst linkage.Value) {
	return link.Get("fromNode_").Object().Do("id"), link.Get("toNode_").Object().Do("id")
}

// spliceAfter puts added between before and its target.
func spliceAfter(before, added linkage.Object) {
	added.Do("target", before.Do("target"))
	before.Do("target", added)
}
