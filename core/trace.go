package core

import (
	"io"
	"slices"

	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/units"
)

// TraceFiles is where a trace object writes. Either file may be nil.
type TraceFiles struct {
	File, Nam io.Writer
	// Tagged chooses the format with a tag before each field for File.
	Tagged bool
}

func writeTo(file io.Writer, text []byte) {
	if file == nil {
		return
	}
	if _, err := file.Write(text); err != nil {
		Fail(nil, err)
	}
}

func printTo(file io.Writer, format string, args ...any) {
	if file != nil {
		writeTo(file, units.Appendf(nil, format, args...))
	}
}

// WriteNam writes a line to the nam file.
func (f *TraceFiles) WriteNam(line string) { printTo(f.Nam, "%s\n", line) }

// Signal writes a plugin's line.
func (f *TraceFiles) Signal(_ any, signal pluginapi.Signal) pluginapi.Value {
	switch signal.Name {
	case pluginapi.SignalTraceLine:
		printTo(f.File, "%s\n", signal.Text)
	case pluginapi.SignalNamLine:
		f.WriteNam(signal.Text)
	}
	return pluginapi.Value{}
}

// Trace writes a line for each packet that passes through it (manual chapter 26).
type Trace struct {
	Connector
	TraceFiles
	// Event is the first character of its lines.
	Event byte
	// MarksHop adds nam's "h" line: the packet starts along the wire.
	MarksHop bool
	// Switches names the optional columns that it prints.
	Switches []string
	// Handle is given each line of File's format, if CallsBack is set.
	Handle func(line string)

	From      int  `ns:"src_=-1" help:"the node that the link leaves"`
	To        int  `ns:"dst_=-1" help:"the node that the link reaches"`
	CallsBack bool `ns:"callback_=0" help:"give each line to the method handle"`
}

// Receive records p and passes it on, or frees it if there is no target.
func (t *Trace) Receive(p *Packet, upstream Upstream) {
	t.record(p)
	if t.Target == nil {
		t.Sim.Packets.Free(p)
	} else {
		t.Send(p, upstream)
	}
}

func (t *Trace) record(p *Packet) {
	var summary packetSummary
	summary.read(t.Sim, p)
	switch {
	case t.File == nil && !t.CallsBack:
	case t.Tagged:
		t.emit(t.taggedLine(t.Event, " ", &summary, summary.sequence))
	default:
		t.emit(t.plainLine(&summary, p))
	}
	if t.Nam != nil {
		writeTo(t.Nam, t.taggedLine(t.Event, " -t ", &summary, summary.sequence))
		if t.MarksHop {
			writeTo(t.Nam, t.taggedLine('h', " -t ", &summary, noSequence))
		}
	}
	if t.MarksHop && t.Tagged {
		writeTo(t.File, t.taggedLine('h', " ", &summary, noSequence))
	}
}

func (t *Trace) emit(line []byte) {
	writeTo(t.File, line)
	if t.CallsBack {
		t.Handle(string(line[:len(line)-1]))
	}
}

func (t *Trace) plainLine(summary *packetSummary, p *Packet) []byte {
	f := &t.Sim.Traces
	line := append(append(f.line[:0], t.Event, ' '), f.rounded(t.Sim.Now.Time)...)
	line = units.AppendInt(append(line, ' '), t.From)
	line = units.AppendInt(append(line, ' '), t.To)
	line = append(append(line, ' '), f.plainText(summary)...)
	for i := range summary.kind.columns {
		if c := &summary.kind.columns[i]; c.onlyIf == "" || len(t.Switches) > 0 && slices.Contains(t.Switches, c.onlyIf) {
			line = c.appendTo(line, p)
		}
	}
	f.line = append(line, '\n')
	return f.line
}

// taggedLine makes a line of nam's format or of the tagged one, which differ only in what precedes the time.
func (t *Trace) taggedLine(event byte, timeTag string, summary *packetSummary, sequence int) []byte {
	f := &t.Sim.Traces
	line := append(append(append(f.line[:0], event), timeTag...), f.exact(t.Sim.Now.Time)...)
	line = units.AppendInt(append(line, " -s "...), t.From)
	line = units.AppendInt(append(line, " -d "...), t.To)
	line = units.AppendInt(append(line, f.taggedText(summary)...), sequence)
	f.line = append(appendFlags(append(line, ' '), summary.flags), " null}\n"...)
	return f.line
}

// Annotate writes a remark, if there is a trace file.
func (t *Trace) Annotate(text string) {
	if t.File == nil {
		return
	}
	now := t.Sim.Time()
	if t.Tagged {
		t.emit(units.Appendf(nil, "v %.15g -e {sim_annotation %g %s}\n", now, now, text))
	} else {
		t.emit(units.Appendf(nil, "v %s eval {set sim_annotation {%s}}\n", t.Sim.Traces.rounded(now), text))
	}
	printTo(t.Nam, "v -t %.15g -e sim_annotation %g %s\n", now, now, text)
}

// TraceVariable writes a change of a variable.
func (t *Trace) TraceVariable(change bind.Change) {
	format := "%c t%s a%s n%s v%s\n"
	if t.Tagged {
		format = "%c %s -a %s -n %s -v %s\n"
	}
	t.emit(units.Appendf(nil, format, t.Event, t.Sim.Traces.rounded(t.Sim.Time()), change.Owner, change.Name, change.Text))
}
