package library

import (
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
)

// linkMonitorMethods put a queue monitor into a link's chain, and sample it (manual section 26.2).
func linkMonitorMethods() []*linkage.Class {
	return []*linkage.Class{
		{Name: "Simulator", Methods: []linkage.Method{
			{Name: "monitor-queue", Args: "from to channel ?interval?", Run: func(ns linkage.Object, from, to, file linkage.Value, interval ...string) linkage.Value {
				return linkJoining(ns, from, to).Do("init-monitor", ns, file, optionalArg(interval, "0.1"))
			}},
		}},
		{Name: "SimpleLink", Methods: []linkage.Method{
			{Name: "attach-monitors", Args: "in out drop monitor", Run: insertSnoops},
			{Name: "init-monitor", Args: "ns channel interval", Run: monitorLink},
			{Name: "start-tracing", Run: traceQueueLength},
			{Name: "queue-sample-timeout", Run: sampleQueueRegularly},
			{Name: "sample-queue-size", Run: sampleQueue},
		}},
	}
}

func insertSnoops(link, arrivals, departures, drops, monitor linkage.Object) linkage.Object {
	link.Set("snoopIn_", arrivals)
	link.Set("snoopOut_", departures)
	link.Set("snoopDrop_", drops)
	link.Set("qMonitor_", monitor)
	link.Do("add-to-head", arrivals)
	spliceAfter(link.Get("queue_").Object(), departures)
	spliceAfter(link.Get("drophead_").Object(), drops)
	for _, snoop := range []linkage.Object{arrivals, departures, drops} {
		snoop.Do("set-monitor", monitor)
	}
	return monitor
}

// attachSnoops makes monitor watch a link's queue, and returns the snoop of drops.
func attachSnoops(link, monitor linkage.Object) linkage.Object {
	l := link.Linkage()
	arrivals, departures, drops := l.New("SnoopQueue/In"), l.New("SnoopQueue/Out"), l.New("SnoopQueue/Drop")
	link.Do("attach-monitors", arrivals, departures, drops, monitor)
	return drops
}

func monitorLink(link, ns linkage.Object, file, interval linkage.Value) linkage.Object {
	l := link.Linkage()
	link.Set("ns_", ns)
	link.Set("qtrace_", file)
	link.Set("sampleInterval_", interval)
	monitor := l.New("QueueMonitor")
	attachSnoops(link, monitor)
	monitor.Do("set-bytes-integrator", l.New("Integrator"))
	monitor.Do("set-pkts-integrator", l.New("Integrator"))
	return monitor
}

// queueTraceFile is where a monitored link's samples go; "0" means nowhere.
func queueTraceFile(link linkage.Object) (file linkage.Value, wanted bool) {
	file, monitored := link.Lookup("qtrace_")
	if !monitored {
		linkage.Failf("%s has no queue monitor; call `$ns monitor-queue` for its two nodes first", link)
	}
	return file, file.String() != "0"
}

func traceQueueLength(link linkage.Object) {
	file, wanted := queueTraceFile(link)
	monitor := link.Get("qMonitor_").Object()
	if wanted {
		monitor.Do("trace", file)
	}
	src, dst := linkEndIDs(link)
	monitor.Do("set-src-dst", src, dst)
}

func sampleQueueRegularly(link linkage.Object) {
	l := link.Linkage()
	file, wanted := queueTraceFile(link)
	sample := link.Do("sample-queue-size")
	if wanted {
		src, dst := linkEndIDs(link)
		l.Call("puts", file, strings.Join([]string{l.Value(l.Sim.Time()).String(), src.String(), dst.String(), sample.String()}, " "))
	}
	interval := exprOperand(l, link.Get("sampleInterval_"))
	if !(interval > 0) {
		linkage.Failf("the sample interval of %s must be above 0", link)
	}
	link.Get("ns_").Object().Do("at", l.Interp.Float(l.Sim.Time()+interval), link.Name()+" queue-sample-timeout")
}

// sampleQueue gives the mean length in bytes and packets since the last sample, and then the monitor's totals.
func sampleQueue(link linkage.Object) (sample []any) {
	l := link.Linkage()
	monitor := link.Get("qMonitor_").Object()
	last, _ := link.Lookup("lastSample_")
	now := l.Sim.Time()
	link.Set("lastSample_", now)
	for _, getter := range []string{"get-bytes-integrator", "get-pkts-integrator"} {
		length := linkage.As[*core.Integrator](monitor.Do(getter).Object())
		length.Add(now, length.LastY)
		if now == last.Float() {
			sample = append(sample, 0)
		} else {
			sample = append(sample, meanQueueLength(l, length.Sum, now, last.Float()))
		}
		length.Sum = 0
	}
	for _, counter := range []string{"parrivals_", "pdepartures_", "pdrops_", "barrivals_", "bdepartures_", "bdrops_"} {
		sample = append(sample, monitor.Get(counter))
	}
	return sample
}

// meanQueueLength divides as ns-2's script does: in integers, if the area and both times are whole numbers.
func meanQueueLength(l *linkage.Linkage, area, now, last float64) any {
	whole := func(number float64) bool { return number == float64(int64(number)) }
	if whole(area) && whole(now) && whole(last) {
		return int64(area) / int64(now-last)
	}
	return l.Interp.Float(area / (now - last))
}
