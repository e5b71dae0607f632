package library

import (
	"io"
	"slices"
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

// traceClasses declares the objects that write trace lines (manual sections 26.1 and 26.3).
func traceClasses(l *linkage.Linkage) []*linkage.Class {
	attach := linkage.Method{Name: "attach", Args: "channel", Run: func(self linkage.Object, file linkage.Value) {
		self.Do("cmd", "attach", file)
		self.Set("fp_", file)
	}}
	switches := map[string]string{}
	for _, name := range traceSwitchNames(l) {
		switches[name] = "0"
	}
	deque := traceKind("Deque", "-", "records packets as they leave a queue")
	deque.New = func() any { return &core.Trace{Connector: core.Connector{Sim: l.Sim}, MarksHop: true} }
	deque.Init = initTrace
	return []*linkage.Class{
		{
			Name: "Trace", Super: "Connector", Help: "writes a line for each packet that passes through it",
			New:      func() any { return &core.Trace{Connector: core.Connector{Sim: l.Sim}} },
			Init:     initTrace,
			Defaults: switches,
			Commands: append(traceFileCommands(),
				linkage.Method{Name: "annotate", Args: "text", Run: (*core.Trace).Annotate},
				linkage.Method{Name: "ntrace", Args: "line", Run: (*core.TraceFiles).WriteNam}),
			Methods: []linkage.Method{attach, {Name: "format", Args: "?word ...?", Run: writeTraceWords}},
		},
		deque,
		traceKind("Enque", "+", "records packets as they reach a queue"),
		traceKind("Recv", "r", "records packets as they reach the end of a link"),
		traceKind("Drop", "d", "records dropped packets"),
		traceKind("Hop", "h", "records packets as they start along a wire"),
		traceKind("EDrop", "e", "records packets that a queue drops early"),
		traceKind("MEDrop", "m", "records early drops from monitored flows"),
		traceKind("SessEnque", "E", "records packets as they enter a session's link"),
		traceKind("SessDeque", "D", "records packets as they leave a session's link"),
		traceKind("Collision", "c", "records collisions"),
		traceKind("Generic", "v", "records remarks"),
		traceKind("Var", "f", "records changes of variables"),
		{
			Name: "BaseTrace", Help: "writes the lines that another object gives it",
			New: func() any { return &core.TraceFiles{} }, Commands: traceFileCommands(), Methods: []linkage.Method{attach},
		},
		{Name: "BaseTrace/Event", Help: "writes the events of a protocol"},
	}
}

func traceKind(name, event, help string) *linkage.Class {
	return &linkage.Class{Name: "Trace/" + name, Help: help, Methods: []linkage.Method{
		{Name: "init", Run: func(self linkage.Call) { self.Next(event) }},
	}}
}

func initTrace(self linkage.Object, event string) {
	if event == "" {
		linkage.Failf("a Trace needs the character that starts its lines")
	}
	trace := linkage.As[*core.Trace](self)
	trace.Event = event[0]
	trace.Handle = func(line string) { self.Do("handle", " "+line+" ") }
	self.Set("type_", event)
	for _, name := range traceSwitchNames(self.Linkage()) {
		self.OTcl().Bind(name, &traceSwitch{trace, name})
		for _, class := range self.OTcl().Class().Precedence() {
			if value, found := class.Get(name); found {
				self.Set(name, value)
				break
			}
		}
	}
}

// traceSwitchNames lists the variables of Trace that turn on the plugins' optional columns.
func traceSwitchNames(l *linkage.Linkage) (names []string) {
	for _, column := range l.Sim.Headers.TraceFields {
		if column.Switch != "" && !slices.Contains(names, column.Switch) {
			names = append(names, column.Switch)
		}
	}
	return names
}

// traceSwitch binds one of those variables.
type traceSwitch struct {
	trace *core.Trace
	name  string
}

func (s *traceSwitch) Get() (*tcl.Value, error) {
	return tcl.Bool(slices.Contains(s.trace.Switches, s.name)), nil
}

func (s *traceSwitch) Set(value *tcl.Value) error {
	s.trace.Switches = slices.DeleteFunc(s.trace.Switches, func(name string) bool { return name == s.name })
	if units.Bool(value.String()) != 0 {
		s.trace.Switches = append(s.trace.Switches, s.name)
	}
	return nil
}

func traceFileCommands() []linkage.Method {
	return []linkage.Method{
		{Name: "attach", Args: "channel", Run: func(f *core.TraceFiles, file *linkage.Output) { f.File = file }},
		{Name: "namattach", Args: "channel", Run: func(f *core.TraceFiles, file *linkage.Output) { f.Nam = file }},
		{Name: "detach", Run: func(f *core.TraceFiles) { f.File, f.Nam = nil, nil }},
		{Name: "flush", Run: flushTraceFiles},
		{Name: "tagged", Run: func(f *core.TraceFiles) bool { return f.Tagged }},
		{Name: "tagged", Args: "boolean", Run: func(f *core.TraceFiles, tagged linkage.Value) { f.Tagged = tagged.Bool() }},
	}
}

func flushTraceFiles(f *core.TraceFiles) {
	for _, file := range [...]io.Writer{f.File, f.Nam} {
		if output, ok := file.(*linkage.Output); ok {
			linkage.Check(output.Flush())
		}
	}
}

// writeTraceWords writes the trace's character, the time and words, in which $src_ and $dst_ stand for its nodes.
func writeTraceWords(self linkage.Object, words ...linkage.Value) {
	file, attached := self.Lookup("fp_")
	if !attached {
		return
	}
	l := self.Linkage()
	nodes := strings.NewReplacer("$src_", self.Get("src_").String(), "$dst_", self.Get("dst_").String())
	line := []any{self.Get("type_"), l.Sim.Time()}
	for _, word := range words {
		line = append(line, linkage.Spread(l.Value(nodes.Replace(word.String())).List())...)
	}
	l.Call("puts", file, line)
}
