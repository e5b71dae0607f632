package tcl

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unsafe"
)

// Value is a Tcl value: a string that never changes, with cached typed forms.
// Reading a Value fills its caches, so it belongs to one goroutine.
type Value struct {
	text      string
	rep       any
	bits      uint64 // the int64 or float64 that kind names
	length    int32  // how much of a *listBuffer rep is this value's
	kind      numberKind
	precision uint8 // digits for printing a float; 0 is the shortest form
	flags     valueFlags
}

type valueFlags uint8

const (
	hasText       valueFlags = 1 << iota
	canonicalList            // made as a list, so evaluating it substitutes nothing
	computed                 // made as a number, so its text is the canonical one
	evaluatedOnce
)

// Str returns the value of a string.
func Str(s string) *Value { return &Value{text: s, flags: hasText} }

// Empty returns the empty string.
func Empty() *Value { return Str("") }

// Int returns the value of an integer.
func Int(n int64) *Value { return &Value{bits: uint64(n), kind: kindInt, flags: computed} }

// Bool returns 1 or 0.
func Bool(b bool) *Value {
	if b {
		return Int(1)
	}
	return Int(0)
}

// Float returns a real that prints in the shortest form that reads back exactly.
func Float(f float64) *Value {
	return &Value{bits: math.Float64bits(f), kind: kindFloat, flags: computed}
}

// FullFloat returns a real that prints with 17 digits.
func FullFloat(f float64) *Value {
	return &Value{bits: math.Float64bits(f), kind: kindFloat, precision: maxPrecision, flags: computed}
}

// Computed returns a number that was made by arithmetic and loses nothing by being printed.
func (v *Value) Computed() (number float64, ok bool) {
	if v.flags&computed == 0 || !v.readsBackAsItself() {
		return 0, false
	}
	return operandOf(v).float(), true
}

// Big returns an integer of any size. The caller must not change n afterwards.
func Big(n *big.Int) *Value {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return &Value{rep: n, kind: kindBig}
}

// FromRep returns a value whose text is made from rep when first needed.
// If rep has a method Elements() []*Value, v is the list of those.
func FromRep(rep fmt.Stringer) *Value { return &Value{rep: rep} }

// Rep returns the cached typed form, which any later use of v may replace.
func (v *Value) Rep() any { return v.rep }

// SetRep caches a typed form of v.
func (v *Value) SetRep(rep any) {
	if v.flags&(hasText|computed) == 0 {
		v.makeText(0)
	}
	v.rep = rep
}

// String returns the text of v. A nil Value is the empty string.
func (v *Value) String() string {
	if v == nil {
		return ""
	}
	if v.flags&hasText == 0 {
		v.makeText(0)
	}
	return v.text
}

// makeText fills in the text of a value that lies depth lists deep.
func (v *Value) makeText(depth int) {
	switch {
	case v.flags&computed != 0 && v.kind == kindInt:
		v.text = strconv.FormatInt(int64(v.bits), 10)
	case v.flags&computed != 0:
		v.text = FormatFloat(math.Float64frombits(v.bits), int(v.precision))
	default:
		switch rep := v.rep.(type) {
		case *listBuffer:
			v.text = formatList(rep.elements[:v.length], depth)
		case interface{ Elements() []*Value }:
			v.text = formatList(rep.Elements(), depth)
		case fmt.Stringer:
			v.text = rep.String()
		}
	}
	v.flags |= hasText
}

// Int reads v as an integer. Like Tcl, it wraps magnitudes that fit 64 unsigned bits.
func (v *Value) Int() (int64, error) {
	switch v.number() {
	case kindInt:
		return int64(v.bits), nil
	case kindBig:
		n := v.bigInt()
		if n.BitLen() > 64 {
			return 0, errTooLarge
		}
		return lowBits(n), nil
	}
	return 0, expected("integer", v)
}

// BigInt reads v as an integer of any size. The caller must not change the result.
func (v *Value) BigInt() (*big.Int, error) {
	switch v.number() {
	case kindInt:
		return big.NewInt(int64(v.bits)), nil
	case kindBig:
		return v.bigInt(), nil
	}
	return nil, expected("integer", v)
}

// Float reads v as a real.
func (v *Value) Float() (float64, error) {
	switch v.number() {
	case kindInt:
		return float64(int64(v.bits)), nil
	case kindBig:
		return bigToFloat(v.bigInt()), nil
	case kindFloat:
		f := math.Float64frombits(v.bits)
		if math.IsNaN(f) {
			return 0, errNotANumber
		}
		return f, nil
	}
	return 0, expectedWithOctalHint("floating-point number", v)
}

// Bool reads v as a truth value: a number, or a prefix of true, false, yes, no, on or off.
func (v *Value) Bool() (bool, error) {
	switch v.number() {
	case kindInt:
		return v.bits != 0, nil
	case kindFloat, kindBig:
		f, err := v.Float()
		return f != 0, err
	}
	if truth, ok := parseBoolWord(v.String()); ok {
		return truth, nil
	}
	return false, expectedWithOctalHint("boolean value", v)
}

func parseBoolWord(s string) (truth, ok bool) {
	s = strings.ToLower(s)
	switch {
	case s == "":
		return false, false
	case strings.HasPrefix("true", s), strings.HasPrefix("yes", s), s == "on":
		return true, true
	case strings.HasPrefix("false", s), strings.HasPrefix("no", s), s == "of", s == "off":
		return false, true
	}
	return false, false
}

func expected(what string, v *Value) error {
	return fmt.Errorf("expected %s but got \"%s\"", what, v)
}

func expectedWithOctalHint(what string, v *Value) error {
	if looksLikeBadOctal(v.String()) {
		return fmt.Errorf("expected %s but got \"%s\" (looks like invalid octal number)", what, v)
	}
	return expected(what, v)
}

// textBuffer is shared by a string and those made by appending to it. Only the
// longest may extend it, so bytes that a Value shows never change.
type textBuffer struct{ bytes []byte }

func appendText(v *Value, more []*Value) (*Value, error) {
	text := v.String()
	if len(text)+textSize(more) > MaxStringBytes {
		return nil, ErrStringTooLong
	}
	buffer, ok := v.rep.(*textBuffer)
	if !ok || len(buffer.bytes) != len(text) {
		buffer = &textBuffer{bytes: []byte(text)}
	}
	for _, m := range more {
		buffer.bytes = append(buffer.bytes, m.String()...)
	}
	text = unsafe.String(unsafe.SliceData(buffer.bytes), len(buffer.bytes))
	return &Value{text: text, rep: buffer, flags: hasText}, nil
}
