package library

import (
	"nsgo/core"
	"nsgo/internal/linkage"
)

// monitorClasses declares the queue monitors and the snoops that feed them (manual section 26.6).
func monitorClasses(l *linkage.Linkage) []*linkage.Class {
	snoop := func(name string, event core.QueueEvent, help string) *linkage.Class {
		return &linkage.Class{Name: "SnoopQueue/" + name, Help: help, New: func() any {
			return &core.Snoop{Connector: core.Connector{Sim: l.Sim}, Event: event}
		}}
	}
	return []*linkage.Class{
		{
			Name: "SnoopQueue", Super: "Connector", Help: "shows the packets that pass through it to a monitor",
			Commands: []linkage.Method{{Name: "set-monitor", Args: "monitor", Run: func(s *core.Snoop, m core.Monitor) { s.Monitor = m }}},
		},
		snoop("In", core.Arrival, "reports arrivals at a queue"),
		snoop("Out", core.Departure, "reports departures from a queue"),
		snoop("Drop", core.Drop, "reports drops"),
		snoop("EDrop", core.EarlyDrop, "reports early drops"),
		{
			Name: "QueueMonitor", Help: "counts what enters and leaves a queue",
			New: func() any { return &core.QueueMonitor{} }, Init: startMonitor,
			Commands: queueMonitorCommands(),
			Methods:  []linkage.Method{{Name: "reset", Run: resetMonitor}},
		},
		{
			Name: "QueueMonitor/ED", Help: "also counts early drops",
			New: func() any { return &core.EarlyDropMonitor{} }, Init: startMonitor,
			Methods: []linkage.Method{{Name: "reset", Run: func(self linkage.Call) {
				self.Next()
				zeroCounters(self.Object, "epdrops_", "ebdrops_", "mon_epdrops_", "mon_ebdrops_")
			}}},
		},
		classMonitorClass(l),
	}
}

func startMonitor(self linkage.Object) {
	linkage.As[*core.QueueMonitor](self).Start(self.Linkage().Sim)
}

func queueMonitorCommands() []linkage.Method {
	type monitor = *core.QueueMonitor
	return []linkage.Method{
		{Name: "set-bytes-integrator", Args: "integrator", Run: func(m monitor, i *core.Integrator) { m.BytesIntegral = i }},
		{Name: "set-pkts-integrator", Args: "integrator", Run: func(m monitor, i *core.Integrator) { m.PacketsIntegral = i }},
		{Name: "set-delay-samples", Args: "samples", Run: func(m monitor, s *core.Samples) { m.Delays = s }},
		{Name: "get-bytes-integrator", Run: func(m monitor) *core.Integrator { return m.BytesIntegral }},
		{Name: "get-pkts-integrator", Run: func(m monitor) *core.Integrator { return m.PacketsIntegral }},
		{Name: "get-delay-samples", Run: func(m monitor) *core.Samples { return m.Delays }},
		{Name: "set-src-dst", Args: "src dst", Run: func(m monitor, src, dst int) { m.From, m.To = src, dst }},
		{Name: "trace", Args: "channel", Run: func(m monitor, file *linkage.Output) { m.File = file }},
		{Name: "traceDist", Args: "channel", Run: func(m monitor, file *linkage.Output) { m.DistributionFile = file }},
		{Name: "printRTTs", Run: monitor.PrintRoundTrips},
		{Name: "printSeqnos", Run: monitor.PrintSequences},
	}
}

func zeroCounters(monitor linkage.Object, names ...string) {
	for _, name := range names {
		monitor.Set(name, 0)
	}
}

func resetMonitor(monitor linkage.Object) {
	zeroCounters(monitor, "parrivals_", "barrivals_", "pdepartures_", "bdepartures_", "pdrops_", "bdrops_")
	for _, getter := range []string{"get-bytes-integrator", "get-pkts-integrator", "get-delay-samples"} {
		if statistic := monitor.Do(getter); !statistic.IsEmpty() {
			statistic.Object().Do("reset")
		}
	}
}

func classMonitorClass(l *linkage.Linkage) *linkage.Class {
	type monitor = *core.ClassMonitor
	newSamples := func() *core.Samples { return linkage.As[*core.Samples](l.New("Samples")) }
	return &linkage.Class{
		Name: "QueueMonitor/Compat", Help: "also keeps totals by flow ID",
		New: func() any { return &core.ClassMonitor{NewSamples: newSamples} }, Init: startMonitor,
		Commands: []linkage.Method{
			{Name: "bytes", Args: "fid", Run: func(m monitor, flow int) int { return m.Class(flow).Bytes }},
			{Name: "pkts", Args: "fid", Run: func(m monitor, flow int) int { return m.Class(flow).Packets }},
			{Name: "drops", Args: "fid", Run: func(m monitor, flow int) int { return m.Class(flow).Drops }},
			{Name: "get-class-delay-samples", Args: "fid", Run: func(m monitor, flow int) *core.Samples { return m.Class(flow).Delays }},
		},
	}
}
