package dsr

import (
	"nsgo/pluginapi/units"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// AppendTrace adds the options of a packet to a trace line (manual section 16.1.7).
func (a *Agent) AppendTrace(line []byte, p *sdk.Packet, format wireless.TraceFormat) []byte {
	o := Header.Find(p)
	if o == nil {
		o = &Options{}
	}
	broken := o.lastError()
	return wireless.AppendNumbers(line, wireless.Layouts{
		"%d [%d %d] [%d %d %d %d->%d] [%d %d %d %d->%d]",
		"-P dsr -Ph %d -Pq %d -Ps %d -Pp %d -Pn %d -Pl %d -Pe %d->%d -Pw %d -Pm %d -Pc %d -Pb %d->%d ",
		"-dsr:h %d -dsr:q %d -dsr:s %d -dsr:p %d -dsr:n %d -dsr:l %d -dsr:e {%d %d} -dsr:w %d -dsr:m %d -dsr:c %d -dsr:b {%d %d} ",
	}[format], int(o.Route.Length), bit(o.IsRequest), int(o.RequestID),
		bit(o.IsReply), int(o.RequestID), int(o.Reply.Length), int(o.Reply.Slots[0]), int(o.Reply.Slots[max(o.Reply.Length-1, 0)]),
		bit(o.ErrorCount > 0), int(o.ErrorCount), int(broken.Tell), int(broken.From), int(broken.To))
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}

// The decimals of the time in the agent's own lines.
const (
	coarse = 5
	fine   = 9
)

// begin starts one of the agent's own lines.
func (a *Agent) begin(event string, decimals int, layout string, numbers ...int) {
	line := units.AppendFixed(append(append(a.line[:0], event...), ' '), a.Now(), decimals)
	a.line = wireless.AppendNumbers(wireless.AppendNumbers(line, " _%d_ ", int(a.address)), layout, numbers...)
}

func (a *Agent) note(event string, decimals int, layout string, numbers ...int) {
	a.begin(event, decimals, layout, numbers...)
	a.line = a.TraceLine(a.line)
}

// addPath prints the node at position with the layout marked.
func (a *Agent) addPath(path *Path, position int32, marked string) {
	a.line = append(a.line, '[')
	for i, node := range path.Nodes() {
		layout := "%d "
		if i == int(position) {
			layout = marked
		}
		a.line = wireless.AppendNumbers(a.line, layout, int(node))
	}
	a.line = append(a.line, ']')
}

func (a *Agent) traceOrigin(p *sdk.Packet, o *Options, f *flow) {
	event := "SFs"
	if o.Establishes {
		event = "SFESTs"
	}
	a.begin(event, fine, "%d [%d -> %d] %d(%d) to %d ", p.UID, p.Src.Node, int(a.target(p)), int(f.id), bit(o.HasFlowID), int(f.nextHop()))
	if o.Establishes {
		a.addPath(&o.Route, o.Position, "|%d ")
	}
	a.line = a.TraceLine(a.line)
}

func (a *Agent) traceFailure(p *sdk.Packet, o *Options, l link) {
	if a.TraceTarget.IsZero() {
		return
	}
	from, to := int(l.From), int(l.To)
	a.begin("SSendFailure", fine, "%d %d %d:%d %d:%d %d->%d %d %d %d %d ", p.UID, int(p.Type), p.Src.Node, p.Src.Port, p.Dst.Node, p.Dst.Port,
		from, to, a.ShortestPath(from, to), a.ShortestPath(p.Src.Node, p.Dst.Node), a.ShortestPath(from, p.Dst.Node), int(o.Route.Length))
	a.addPath(&o.Route, o.Position, "|%d ")
	a.line = a.TraceLine(a.line)
}

func (a *Agent) traceSalvage(p *sdk.Packet, route *Path) {
	a.begin("Ssalv", coarse, "salvaging %d -> %d --- %d with ", p.Src.Node, p.Dst.Node, p.UID)
	a.addPath(route, 0, "(%d) ")
	a.line = a.TraceLine(a.line)
}

// traceConfiguration has node 1 list the optimisations in use.
func (a *Agent) traceConfiguration() {
	if a.address != 1 {
		return
	}
	for _, text := range []string{
		"tap: on snoop: rts? on errs? on", "salvage: on !bd replies? on", "grat error: on grat reply: on",
		"$reply for props: on ring 0 search: on", "using MOBICACHE",
	} {
		a.Tracef("Sconfig %.5f %s", a.Now(), text)
	}
}
