package tcl

import "slices"

type traceOps uint8

const (
	traceRead traceOps = 1 << iota
	traceWrite
	traceUnset
	traceArray
)

// names returns the operations in ops, in the order that `trace info` lists them.
func (ops traceOps) names() []string {
	var names []string
	for _, known := range [...]struct {
		op   traceOps
		name string
	}{{traceArray, "array"}, {traceRead, "read"}, {traceWrite, "write"}, {traceUnset, "unset"}} {
		if ops&known.op != 0 {
			names = append(names, known.name)
		}
	}
	return names
}

// traceLetters are the operations as `trace variable` spells them, lowest bit first.
const traceLetters = "rwua"

func (ops traceOps) letters() string {
	letters := ""
	for i := range len(traceLetters) {
		if ops&(1<<i) != 0 {
			letters += traceLetters[i : i+1]
		}
	}
	return letters
}

type varTrace struct {
	ops      traceOps
	command  *Value
	oldStyle bool
	removed  bool
}

func (v *Var) isTraced() bool { return v != nil && v.extra != nil && len(v.extra.traces) > 0 }

// fireTraces runs the traces of array and then of v, newest first. Either may be nil.
func (in *Interp) fireTraces(array, v *Var, name Name, op traceOps) error {
	if v == nil {
		// A trace that fills in a missing element must not fire itself.
		v = array.Elements().Create(name.Key)
		defer array.Elements().Prune(name.Key)
	}
	if v.tracing {
		return nil
	}
	v.tracing = true
	returning := in.returning
	defer func() { v.tracing, in.returning = false, returning }()
	for _, owner := range [...]*Var{array, v} {
		if !owner.isTraced() || owner == array && array.tracing {
			continue
		}
		for _, trace := range slices.Clone(owner.extra.traces) {
			if err := in.fireTrace(trace, name, op); err != nil && (op != traceUnset || IsFatal(err)) {
				return err
			}
		}
	}
	return nil
}

func (in *Interp) fireTrace(trace *varTrace, name Name, op traceOps) error {
	if trace.removed || trace.ops&op == 0 {
		return nil
	}
	operation := op.names()[0]
	if trace.oldStyle {
		operation = op.letters()
	}
	_, err := in.evalNested(Concat(trace.command, List(Str(name.Base), Str(name.Key), Str(operation))))
	return err
}
