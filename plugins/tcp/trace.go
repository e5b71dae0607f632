package tcp

import (
	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

type tracing struct {
	forNam  bool `ns:"nam_tracevar_=false" help:"write traced variables in nam's format"`
	oneLine bool `ns:"trace_all_oneline_=false" help:"write all the main variables whenever a traced one changes"`
	events  sdk.Ref
}

// TraceVariable writes a change to the attached channel.
func (c *Connection) TraceVariable(change sdk.Change) {
	switch {
	case c.Trace.IsZero():
	case c.tracing.forNam:
		c.Agent.TraceVariable(change)
	case c.tracing.oneLine:
		c.traceState()
	default:
		const where = "%-8.5f %-2d %-2d %-2d %-2d %s "
		if value, isReal := c.shownAsReal(change); isReal {
			c.Trace.Printf(where+"%-6.3f\n", c.Now(), c.Node, c.Port, c.DstNode, c.DstPort, change.Name, value)
		} else {
			c.Trace.Printf(where+"%d\n", c.Now(), c.Node, c.Port, c.DstNode, c.DstPort, change.Name, whole(change.Value))
		}
	}
}

// shownAsReal gives the window as it is, and times in seconds.
func (c *Connection) shownAsReal(change sdk.Change) (value float64, isReal bool) {
	switch change.Name {
	case "rtt_":
		return c.RTT.LatestSeconds(), true
	case "srtt_":
		return c.RTT.SmoothedSeconds(), true
	case "rttvar_":
		return c.shownVariation(), true
	}
	return change.Value, change.Name == "cwnd_"
}

// shownVariation assumes the default T_RTTVAR_BITS, as ns-2's traces do.
func (c *Connection) shownVariation() float64 { return c.RTT.seconds(c.RTT.Variation.Get()) / 4 }

func (c *Connection) traceState() {
	c.Trace.Printf("time: %-8.5f saddr: %-2d sport: %-2d daddr: %-2d dport: %-2d maxseq: %-4d hiack: %-4d seqno: %-4d "+
		"cwnd: %-6.3f ssthresh: %-3d dupacks: %-2d rtt: %-6.3f srtt: %-6.3f rttvar: %-6.3f bkoff: %d\n",
		c.Now(), c.Node, c.Port, c.DstNode, c.DstPort, c.HighestSent.Get(), c.HighestAck.Get(), c.Next.Get(),
		c.CongestionWindow.Get(), c.SlowStartThreshold.Get(), c.DuplicateAcks.Get(),
		c.RTT.LatestSeconds(), c.RTT.SmoothedSeconds(), c.shownVariation(), c.RTT.Backoff.Get())
}

// TraceEvent records an event such as a timeout, if the script has called eventtrace-all.
func (c *Connection) TraceEvent(event string) {
	if c.tracing.events.IsZero() {
		return
	}
	now := units.AppendRoundedTime(nil, c.Now())
	write := func(signal, format string, args ...any) {
		c.Tell(c.tracing.events, sdk.Signal{Name: signal, Value: sdk.Value{Text: string(units.Appendf(nil, format, args...))}})
	}
	write(pluginapi.SignalTraceLine, "E %s %d %d TCP %s %d %d %d",
		now, c.Node, c.DstNode, event, c.Flow, c.Next.Get(), whole(c.CongestionWindow.Get()))
	write(pluginapi.SignalNamLine, "E -t %s -o TCP -e %s -s %d.%d -d %d.%d", now, event, c.Node, c.Port, c.DstNode, c.DstPort)
}
