package library

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

// defineHelpers defines ns-2's small global commands.
func (n *network) defineHelpers() {
	warned := map[string]bool{}
	for _, proc := range []linkage.Method{
		def("ns-version", "", func(*linkage.Linkage) string { return "2.35" }),
		def("ns-hasint64", "", func(*linkage.Linkage) bool { return true }),
		def("ns-hasSTL", "", func(*linkage.Linkage) bool { return true }),
		def("ns-add64", "a b", func(_ *linkage.Linkage, a, b string) int64 { return units.Integer(a) + units.Integer(b) }),
		def("ns-mult64", "a b", func(_ *linkage.Linkage, a, b string) int64 { return units.Integer(a) * units.Integer(b) }),
		def("ns-int64todbl", "number", func(_ *linkage.Linkage, number string) string {
			return strconv.FormatFloat(float64(units.Integer(number)), 'f', 1, 64)
		}),
		def("bw_parse", "bandwidth", parseBandwidth),
		def("time_parse", "time", parseTime),
		def("delay_parse", "time", parseTime),
		def("warn", "message", func(l *linkage.Linkage, message string) {
			if !warned[message] {
				warned[message] = true
				l.Call("::puts", "stderr", "warning: "+message)
			}
		}),
		def("debug", "?arg ...?", func(l *linkage.Linkage, _ ...string) { l.Warnf("there is no script debugger, so debug does nothing") }),
		def("assert", "condition", func(l *linkage.Linkage, words ...linkage.Value) {
			if !l.Call(append([]any{"::expr"}, linkage.Spread(words)...)...).Bool() {
				linkage.Failf("assertion failed: %s", l.Value(words))
			}
		}),
		def("find-max", "list", func(l *linkage.Linkage, list linkage.Value) linkage.Value {
			return slices.MaxFunc(append([]linkage.Value{l.Value(0)}, list.List()...), func(a, b linkage.Value) int {
				return cmp.Compare(a.Float(), b.Float())
			})
		}),
		def("SplitObjectCompare", "a b", func(_ *linkage.Linkage, a, b string) int {
			return cmp.Compare(units.Decimal(strings.TrimPrefix(a, "_o")), units.Decimal(strings.TrimPrefix(b, "_o")))
		}),
	} {
		n.Proc(proc)
	}
	n.Declare(&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		def("bw_parse", "bandwidth", func(_ linkage.Object, text string) *tcl.Value { return parseBandwidth(n.Linkage, text) }),
		def("delay_parse", "time", func(_ linkage.Object, text string) *tcl.Value { return parseTime(n.Linkage, text) }),
	}})
	n.System().Class("Object").DefineInst("init-vars", func(c *otcl.Call, args []*tcl.Value) (rest *tcl.Value, err error) {
		err = n.Guard(func() { rest = applyOptions(n.Wrap(c.Self), args) })
		return rest, err
	})
}

// scaleByUnit is strict about units, unlike a bound variable.
func scaleByUnit(l *linkage.Linkage, text string, scaleOf func(unit string) float64, examples string) *tcl.Value {
	number, unit := units.Split(strings.TrimSpace(text))
	scale := scaleOf(strings.TrimSpace(unit))
	if number == "" || scale == 0 {
		linkage.Failf("cannot read %q; write it like %s", text, examples)
	}
	return l.Interp.Float(units.Real(number) * scale)
}

func parseBandwidth(l *linkage.Linkage, text string) *tcl.Value {
	return scaleByUnit(l, text, func(unit string) float64 {
		for _, perSecond := range [...]string{"/sec", "psec", "/s", "ps"} {
			unit = strings.TrimSuffix(unit, perSecond)
		}
		return map[string]float64{"": 1, "b": 1, "kb": 1e3, "Mb": 1e6, "Gb": 1e9, "B": 8, "kB": 8e3, "MB": 8e6, "GB": 8e9}[unit]
	}, "800kb, 1.5Mb or 2MB/s")
}

func parseTime(l *linkage.Linkage, text string) *tcl.Value {
	return scaleByUnit(l, text, func(unit string) float64 {
		return map[string]float64{"": 1, "s": 1, "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "ps": 1e-12}[strings.TrimSuffix(unit, "ec")]
	}, "2s, 10ms or 5us")
}

// inheritDefaults copies to an object the class variables that it lacks. As in ns-2, the most general class wins.
func inheritDefaults(o linkage.Object) {
	for _, class := range slices.Backward(o.OTcl().Class().Precedence()) {
		for _, name := range class.VarNames() {
			if value, isScalar := class.Get(name); isScalar && !o.Has(name) {
				o.Set(name, value)
			}
		}
	}
}

// applyOptions calls a method for each "-method value", and returns the pairs that it could not use.
func applyOptions(o linkage.Object, args []*tcl.Value) *tcl.Value {
	inheritDefaults(o)
	var rest []*tcl.Value
	for pair := range slices.Chunk(args, 2) {
		method, isOption := strings.CutPrefix(pair[0].String(), "-")
		if value := o.Linkage().Value(pair[len(pair)-1]); isOption && len(pair) == 2 && !value.IsEmpty() {
			err := o.Linkage().Guard(func() { o.Do(method, splitWords(value)...) })
			if err == nil {
				continue
			} else if tcl.IsFatal(err) {
				linkage.Check(err)
			}
		}
		rest = append(rest, pair...)
	}
	return tcl.List(rest...)
}
