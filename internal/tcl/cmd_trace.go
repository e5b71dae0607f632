package tcl

import (
	"fmt"
	"slices"
	"strings"
)

func cmdTrace(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("trace option ?arg ...?")
	}
	option, err := chooseOption("option", args[1], "add", "info", "remove", "variable", "vdelete", "vinfo")
	if err != nil {
		return nil, err
	}
	oldStyle, usage := option[0] == 'v', "trace "+option+" name"
	if args = args[2:]; !oldStyle {
		usage = "trace " + option + " variable name"
		if len(args) > 0 && !strings.HasPrefix("variable", args[0].String()) {
			return nil, fmt.Errorf("can't trace a \"%s\": only variables can be traced", args[0])
		}
		args = args[min(1, len(args)):]
	}
	if strings.HasSuffix(option, "info") {
		if len(args) != 1 {
			return nil, WrongArgs(usage)
		}
		return in.listTraces(refOf(args[0]), oldStyle), nil
	}
	if len(args) != 3 {
		return nil, WrongArgs(usage + " opList command")
	}
	ops, err := parseTraceOps(args[1], oldStyle)
	if err != nil {
		return nil, err
	}
	ref := refOf(args[0])
	v, err := in.lookup(ref, true).Select(ref.Name, "trace")
	if err != nil {
		return nil, err
	}
	if option == "add" || option == "variable" {
		v.extended().traces = slices.Insert(v.extended().traces, 0, &varTrace{ops: ops, command: args[2], oldStyle: oldStyle})
	} else if v.isTraced() {
		v.removeTrace(ops, args[2].String())
	}
	return nil, nil
}

func (v *Var) removeTrace(ops traceOps, command string) {
	traces := v.extra.traces
	if i := slices.IndexFunc(traces, func(t *varTrace) bool { return t.ops == ops && t.command.String() == command }); i >= 0 {
		traces[i].removed = true
		v.extra.traces = slices.Delete(traces, i, i+1)
	}
}

func parseTraceOps(v *Value, oldStyle bool) (ops traceOps, err error) {
	letters := v.String()
	if !oldStyle {
		names, err := v.List()
		if err != nil {
			return 0, err
		}
		letters = ""
		for _, name := range names {
			op, err := chooseOption("operation", name, "array", "read", "unset", "write")
			if err != nil {
				return 0, err
			}
			letters += op[:1]
		}
	}
	if letters == "" || strings.Trim(letters, traceLetters) != "" {
		return 0, fmt.Errorf("bad operations \"%s\": should be one or more of %s", v, traceLetters)
	}
	for _, letter := range letters {
		ops |= 1 << strings.IndexRune(traceLetters, letter)
	}
	return ops, nil
}

func (in *Interp) listTraces(ref *varRef, oldStyle bool) *Value {
	_, v := in.lookup(ref, false).selected(ref.Name)
	if !v.isTraced() {
		return nil
	}
	var rows []*Value
	for _, trace := range v.extra.traces {
		ops := Strings(trace.ops.names())
		if oldStyle {
			ops = Str(trace.ops.letters())
		}
		rows = append(rows, List(ops, trace.command))
	}
	return ListOf(rows)
}
