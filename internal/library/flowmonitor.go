package library

import (
	"nsgo/core"
	"nsgo/internal/linkage"
)

// flowMonitorClasses declares the monitors of single flows, and the Simulator's methods for them (manual section 26.7).
func flowMonitorClasses(l *linkage.Linkage) []*linkage.Class {
	type monitor = *core.FlowMonitor
	return []*linkage.Class{
		{
			Name: "QueueMonitor/ED/Flow", Help: "the statistics of one flow",
			New: func() any { return &core.Flow{} }, Init: startMonitor,
		},
		{
			Name: "QueueMonitor/ED/Flowmon", Help: "keeps statistics of each flow through a queue",
			New: func() any { return &core.FlowMonitor{} }, Init: startMonitor,
			Commands: []linkage.Method{
				{Name: "classifier", Run: func(m monitor) linkage.Object { return l.ObjectOf(m.Table) }},
				{Name: "classifier", Args: "classifier", Run: func(m monitor, table core.FlowTable) { m.Table = table }},
				{Name: "attach", Args: "channel", Run: func(m monitor, file *linkage.Output) { m.DumpFile = file }},
				{Name: "dump", Run: monitor.Dump},
				{Name: "flows", Run: monitor.Flows},
			},
		},
		{Name: "Simulator", Methods: []linkage.Method{
			{Name: "makeflowmon", Args: "Fid|SrcDest|SrcDestFid|Dest ?slots?", Run: makeFlowMonitor},
			{Name: "attach-fmon", Args: "link monitor ?earlyDrops?", Run: attachFlowMonitor},
		}},
	}
}

func makeFlowMonitor(ns linkage.Object, fields string, buckets ...int) linkage.Object {
	const defaultBuckets = 29
	l := ns.Linkage()
	monitor := l.New("QueueMonitor/ED/Flowmon")
	classifier := l.New("Classifier/Hash/"+fields, optionalArg(buckets, defaultBuckets))
	classifier.Define(linkage.Method{Name: "unknown-flow", Args: "src dst fid", Run: addMonitoredFlow})
	classifier.Define(linkage.Method{Name: "no-slot", Args: "slot", Run: func(linkage.Object, linkage.Value) {}})
	monitor.Do("classifier", classifier)
	return monitor
}

func addMonitoredFlow(classifier linkage.Object, src, dst, id linkage.Value) {
	l := classifier.Linkage()
	flow := l.New("QueueMonitor/ED/Flow")
	flow.Do("set-delay-samples", l.New("Samples"))
	classifier.Do("set-hash", "auto", src, dst, id, classifier.Do("installNext", flow))
}

func attachFlowMonitor(ns, link, monitor linkage.Object, earlyDrops ...string) {
	drops := attachSnoops(link, monitor)
	queue := link.Do("queue").Object()
	if optionalArg(earlyDrops, "0") != "0" {
		snoop := ns.Linkage().New("SnoopQueue/EDrop")
		snoop.Do("set-monitor", monitor)
		snoop.Do("target", ns.Get("nullAgent_"))
		queue.Do("early-drop-target", snoop)
	}
	queue.Do("drop-target", drops)
}
