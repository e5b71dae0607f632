package stdlib

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

const (
	defaultPrecision = 6
	noPrecision      = -1
)

// field is one conversion of a format string, with the text before it.
type field struct {
	literal          string
	verb             rune // 0 if there is only the literal
	position         int  // of a %n$ field, counted from 1
	width, precision int
	widthArg         bool // the width is *
	precisionArg     bool
	left, zero       bool
	plus, space      bool
	alternate        bool
	short, unbounded bool // the h and ll modifiers
}

// formatSpec is a parsed format string, cached on its value.
type formatSpec struct {
	fields     []field
	positional bool
}

// endOfFormat is the verb of a field that the format string cuts short.
const endOfFormat = -1

func parseFormat(s string) (*formatSpec, error) {
	spec, sequential := &formatSpec{}, false
	for s != "" {
		percent := strings.IndexByte(s, '%')
		switch {
		case percent < 0:
			spec.fields, s = append(spec.fields, field{literal: s}), ""
		case strings.HasPrefix(s[percent:], "%%"):
			spec.fields, s = append(spec.fields, field{literal: s[:percent+1]}), s[percent+2:]
		default:
			f := field{literal: s[:percent], precision: noPrecision}
			s = s[percent+1:]
			if n, end := countAt(s, 0); end > 0 && strings.HasPrefix(s[end:], "$") {
				f.position, spec.positional, s = n, true, s[end+1:]
			} else {
				sequential = true
			}
			s = f.parse(s)
			spec.fields = append(spec.fields, f)
		}
	}
	if spec.positional && sequential {
		return nil, errors.New(`cannot mix "%" and "%n$" conversion specifiers`)
	}
	return spec, nil
}

// parse reads a field from its flags on, and returns the rest of s.
func (f *field) parse(s string) string {
	flags := s[:len(s)-len(strings.TrimLeft(s, "-0+ #"))]
	has := func(flag string) bool { return strings.Contains(flags, flag) }
	f.left, f.zero, f.plus, f.space, f.alternate = has("-"), has("0"), has("+"), has(" "), has("#")
	s = s[len(flags):]
	skip := func(prefix string) (found bool) {
		s, found = strings.CutPrefix(s, prefix)
		return found
	}
	count := func() int {
		n, end := countAt(s, 0)
		s = s[end:]
		return n
	}
	if f.widthArg = skip("*"); !f.widthArg {
		f.width = count()
	}
	if skip(".") {
		if f.precisionArg = skip("*"); !f.precisionArg {
			f.precision = count()
		}
	}
	if f.short = skip("h"); !f.short && skip("l") {
		f.unbounded = skip("l")
	}
	if s == "" {
		f.verb = endOfFormat
		return ""
	}
	verb, size := utf8.DecodeRuneInString(s)
	f.verb = verb
	return s[size:]
}

func format(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	spec, ok := args[0].Rep().(*formatSpec)
	if !ok {
		var err error
		if spec, err = parseFormat(args[0].String()); err != nil {
			return nil, err
		}
		args[0].SetRep(spec)
	}
	var storage [256]byte
	out, next := storage[:0], 1
	for i := range spec.fields {
		f := &spec.fields[i]
		out = append(out, f.literal...)
		if f.verb == 0 {
			continue
		}
		if spec.positional {
			next = f.position
		}
		needed := f.argumentCount()
		if next < 1 || next > len(args)-needed {
			if spec.positional {
				return nil, errors.New(`"%n$" argument index out of range`)
			}
			return nil, errors.New("not enough arguments for all format specifiers")
		}
		var err error
		if needed > 1 {
			if f, err = f.withSizes(args[next:]); err != nil {
				return nil, err
			}
		}
		next += needed
		if out, err = f.appendValue(out, args[next-1]); err != nil {
			return nil, err
		}
	}
	return tcl.Str(string(out)), nil
}

func (f *field) argumentCount() int {
	n := 1
	if f.widthArg {
		n++
	}
	if f.precisionArg {
		n++
	}
	return n
}

// withSizes returns a copy of the field with each * taken from args.
func (f *field) withSizes(args []*tcl.Value) (_ *field, err error) {
	sized := *f
	if f.widthArg {
		if sized.width, err = intArg(args[0]); err != nil {
			return nil, err
		}
		if sized.width < 0 {
			sized.width, sized.left = -sized.width, true
		}
		args = args[1:]
	}
	if f.precisionArg {
		sized.precision, err = intArg(args[0])
		sized.precision = max(sized.precision, 0)
	}
	return &sized, err
}

func (f *field) appendValue(out []byte, v *tcl.Value) ([]byte, error) {
	if f.width < 0 || max(f.width, f.precision) > tcl.MaxStringBytes-len(out) {
		return nil, tcl.ErrStringTooLong
	}
	start := len(out)
	switch f.verb {
	case 's':
		s := v.String()
		if f.precision != noPrecision {
			s = s[:byteOffset(s, f.precision)]
		}
		return f.pad(append(out, s...), start, f.zero), nil
	case 'c':
		code, err := v.Int()
		return f.pad(utf8.AppendRune(out, rune(code)), start, f.zero), err
	case 'd', 'i', 'u', 'o', 'x', 'X', 'b':
		return f.appendInteger(out, v)
	case 'f', 'e', 'E', 'g', 'G':
		x, err := v.Float()
		if err != nil {
			return nil, err
		}
		return f.appendFloat(out, x), nil
	case endOfFormat:
		return nil, errors.New("format string ended in middle of field specifier")
	}
	return nil, fmt.Errorf(`bad field specifier "%c"`, f.verb)
}

// pad brings the text from start on up to the field's width.
func (f *field) pad(out []byte, start int, zeros bool) []byte {
	if f.width == 0 {
		return out
	}
	at, filler := start, byte(' ')
	if f.left {
		at = len(out)
	}
	if zeros {
		filler = '0'
	}
	return insertFiller(out, at, f.width-utf8.RuneCount(out[start:]), filler)
}

func insertFiller(out []byte, at, count int, filler byte) []byte {
	if count <= 0 {
		return out
	}
	out = append(out, make([]byte, count)...)
	copy(out[at+count:], out[at:])
	for i := range count {
		out[at+i] = filler
	}
	return out
}

func (f *field) appendSign(out []byte, negative bool) []byte {
	switch {
	case negative:
		return append(out, '-')
	case f.plus:
		return append(out, '+')
	case f.space:
		return append(out, ' ')
	}
	return out
}

func (f *field) radix() (base int, prefix string) {
	switch f.verb {
	case 'o':
		return 8, "0"
	case 'x':
		return 16, "0x"
	case 'X':
		return 16, "0X"
	case 'b':
		return 2, "0b"
	}
	return 10, ""
}

// appendInteger follows Tcl where it departs from C: zero keeps its digit and
// its 0x, and the 0 flag wins over the - flag.
func (f *field) appendInteger(out []byte, v *tcl.Value) ([]byte, error) {
	n, err := wrappedInt(v)
	if err != nil {
		return nil, err
	}
	base, prefix := f.radix()
	start := len(out)
	var storage [64]byte
	var digits []byte
	switch {
	case f.unbounded:
		large, err := v.BigInt()
		if err != nil || f.verb == 'u' {
			return nil, errors.New("unsigned bignum format is invalid")
		}
		out = f.appendSign(out, large.Sign() < 0)
		digits = new(big.Int).Abs(large).Append(nil, base)
	case f.verb == 'd' || f.verb == 'i':
		if f.short {
			n = int64(int16(n))
		}
		out = f.appendSign(out, n < 0)
		digits = strconv.AppendUint(storage[:0], uint64(max(n, -n)), base)
	case f.short:
		digits = strconv.AppendUint(storage[:0], uint64(uint16(n)), base)
	default:
		digits = strconv.AppendUint(storage[:0], uint64(n), base)
	}
	if f.alternate && (f.verb != 'o' || digits[0] != '0' && len(digits) >= f.precision) {
		out = append(out, prefix...)
	}
	zeros := f.precision - len(digits)
	if f.zero && f.precision == noPrecision {
		zeros = f.width - (len(out) - start) - len(digits)
	}
	out = insertFiller(out, len(out), zeros, '0')
	if f.verb == 'X' {
		upperASCII(digits)
	}
	return f.pad(append(out, digits...), start, false), nil
}

func upperASCII(text []byte) {
	for i, b := range text {
		if 'a' <= b && b <= 'z' {
			text[i] = b - 'a' + 'A'
		}
	}
}

// appendFloat follows C's printf.
func (f *field) appendFloat(out []byte, x float64) []byte {
	start := len(out)
	out = f.appendSign(out, math.Signbit(x))
	digits := len(out)
	if math.IsInf(x, 0) {
		out = append(out, "inf"...)
	} else {
		out = f.appendMagnitude(out, math.Abs(x))
		if f.zero && !f.left {
			out = insertFiller(out, digits, f.width-(len(out)-start), '0')
		}
	}
	if f.verb == 'E' || f.verb == 'G' {
		upperASCII(out[digits:])
	}
	return f.pad(out, start, false)
}

func (f *field) appendMagnitude(out []byte, x float64) []byte {
	start, precision := len(out), f.precision
	if precision == noPrecision {
		precision = defaultPrecision
	}
	switch f.verb {
	case 'f':
		out = units.AppendFixed(out, x, precision)
	case 'e', 'E':
		out = strconv.AppendFloat(out, x, 'e', precision, 64)
	default:
		out = appendGeneral(out, x, max(precision, 1), f.alternate)
	}
	if f.alternate && bytes.IndexByte(out[start:], '.') < 0 {
		at := len(out)
		if e := bytes.IndexByte(out[start:], 'e'); e >= 0 {
			at = start + e
		}
		out = insertFiller(out, at, 1, '.')
	}
	return out
}

// appendGeneral is %g; keepZeros is its # flag.
func appendGeneral(out []byte, x float64, significant int, keepZeros bool) []byte {
	if !keepZeros {
		return strconv.AppendFloat(out, x, 'g', significant, 64)
	}
	const smallestPlainExponent = -4
	scientific := strconv.FormatFloat(x, 'e', significant-1, 64)
	exponent, _ := strconv.Atoi(scientific[strings.IndexByte(scientific, 'e')+1:])
	if exponent < smallestPlainExponent || exponent >= significant {
		return append(out, scientific...)
	}
	return strconv.AppendFloat(out, x, 'f', significant-1-exponent, 64)
}
