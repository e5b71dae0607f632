package tcl

import (
	"math"
	"strings"
)

// operand is a value inside an expression. Arithmetic leaves value nil, and so allocates nothing.
type operand struct {
	kind  numberKind
	bits  uint64
	value *Value
}

// expression is a compiled expression or part of one.
type expression func(in *Interp) (operand, error)

func intOperand(n int64) operand { return operand{kind: kindInt, bits: uint64(n)} }

func boolOperand(b bool) operand {
	if b {
		return intOperand(1)
	}
	return intOperand(0)
}

func floatOperand(f float64) (operand, error) {
	if math.IsNaN(f) {
		return operand{}, errDomain
	}
	return operand{kind: kindFloat, bits: math.Float64bits(f)}, nil
}

func operandOf(v *Value) operand {
	kind := v.number()
	return operand{kind, v.bits, v}
}

func (o operand) int() int64 { return int64(o.bits) }

// float reads any number as a real.
func (o operand) float() float64 {
	switch o.kind {
	case kindInt:
		return float64(o.int())
	case kindBig:
		return bigToFloat(o.value.bigInt())
	}
	return math.Float64frombits(o.bits)
}

func (o operand) truth() (bool, error) {
	switch {
	case o.kind == kindInt:
		return o.bits != 0, nil
	case o.value == nil:
		return o.float() != 0, nil
	}
	return o.value.Bool()
}

// asWritten returns o with the spelling it came in.
func (in *Interp) asWritten(o operand) *Value {
	if o.value != nil {
		return o.value
	}
	return in.canonical(o)
}

// canonical returns o as a result: a number loses its spelling.
func (in *Interp) canonical(o operand) *Value {
	switch o.kind {
	case kindInt:
		return in.Int(o.int())
	case kindFloat:
		return in.Float(o.float())
	case kindBig:
		return Big(o.value.bigInt())
	}
	return o.value
}

func (in *Interp) expressionOf(v *Value) (expression, error) {
	if compiled, ok := v.rep.(expression); ok {
		return compiled, nil
	}
	compiled, err := in.compileExpression(v.String(), false)
	if err == nil {
		v.rep = compiled
	}
	return compiled, err
}

// Expr evaluates v as an expression.
func (in *Interp) Expr(v *Value) (*Value, error) {
	compiled, err := in.expressionOf(v)
	if err != nil {
		return nil, err
	}
	return in.resultOf(compiled)
}

func (in *Interp) resultOf(compiled expression) (*Value, error) {
	result, err := compiled(in)
	switch {
	case err != nil:
		return nil, err
	case result.kind == kindFloat && math.IsNaN(result.float()):
		return nil, errDomain
	}
	return in.canonical(result), nil
}

func (in *Interp) condition(v *Value) (bool, error) {
	compiled, err := in.expressionOf(v)
	if err != nil {
		return false, err
	}
	return in.holds(compiled)
}

func (in *Interp) holds(compiled expression) (bool, error) {
	result, err := compiled(in)
	if err != nil {
		return false, err
	}
	return result.truth()
}

func cmdExpr(in *Interp, args []*Value) (*Value, error) {
	switch len(args) {
	case 1:
		return nil, WrongArgs("expr arg ?arg ...?")
	case 2:
		return in.Expr(args[1])
	}
	words := make([]string, len(args)-1)
	for i, arg := range args[1:] {
		words[i] = arg.String()
	}
	return in.Expr(Str(strings.Join(words, " ")))
}

// hole marks where a substitution stood in the text of a template.
const hole = "\x00"

// template is an unbraced expression, as most ns scripts write them. While each
// substitution yields a number, it need not be printed and parsed again.
type template struct {
	text     string
	holes    []word
	compiled expression
}

func compileExpr(in *Interp, words []word) inlineFunc {
	var t template
	var text strings.Builder
	for i, w := range words[1:] {
		if i > 0 {
			text.WriteByte(' ')
		}
		parts := []word{w}
		if w.kind == wordJoined {
			parts = w.parts
		}
		for _, part := range parts {
			if part.kind != wordLiteral {
				text.WriteString(hole)
				t.holes = append(t.holes, part)
			} else {
				text.WriteString(part.value.String())
			}
		}
	}
	if t.text = text.String(); len(words) == 2 && len(t.holes) == 0 {
		return func(in *Interp, _ bool) (*Value, error) { return in.Expr(words[1].value) }
	}
	if strings.ContainsAny(t.text, `$["{`) || strings.Count(t.text, hole) != len(t.holes) {
		return nil
	}
	var err error
	if t.compiled, err = in.compileExpression(t.text, true); err != nil {
		return nil
	}
	return t.run
}

func (t *template) run(in *Interp, _ bool) (*Value, error) {
	values := in.Borrow(len(t.holes))
	defer in.GiveBack(values)
	if err := in.substituteAll(t.holes, values); err != nil {
		return nil, err
	}
	for _, v := range values {
		if !v.readsBackAsItself() {
			return in.Expr(t.filled(values))
		}
	}
	outer := in.holes
	in.holes = values
	result, err := in.resultOf(t.compiled)
	in.holes = outer
	return result, err
}

func (t *template) filled(values []*Value) *Value {
	var out strings.Builder
	for i, piece := range strings.Split(t.text, hole) {
		if i > 0 {
			out.WriteString(values[i-1].String())
		}
		out.WriteString(piece)
	}
	return Str(out.String())
}

// readsBackAsItself reports whether v is a number that survives being printed.
func (v *Value) readsBackAsItself() bool {
	kind := v.number()
	return kind == kindInt || kind == kindFloat && (v.precision == 0 || v.precision == maxPrecision)
}
