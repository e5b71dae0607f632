package tcl

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

type numberKind uint8

const (
	kindUnknown numberKind = iota // not looked at yet
	kindInt
	kindFloat
	kindBig
	kindText // not a number
)

const (
	errTooLarge   message = "integer value too large to represent"
	errNotANumber message = "floating point value is Not a Number"

	maxPrecision = 17
	whiteSpace   = " \t\n\r\v\f"
)

// number classifies v and caches its numeric form.
func (v *Value) number() numberKind {
	if v.kind == kindUnknown {
		v.classify()
	}
	return v.kind
}

func (v *Value) classify() {
	if _, isList := v.rep.(*listBuffer); isList && v.length != 1 {
		v.kind = kindText
		return
	}
	v.kind, v.bits, _ = parseNumber(v.String())
}

func (v *Value) bigInt() *big.Int {
	if n, ok := v.rep.(*big.Int); ok {
		return n
	}
	_, _, n := parseNumber(v.String())
	v.SetRep(n)
	return n
}

func parseNumber(s string) (numberKind, uint64, *big.Int) {
	s = trimSpace(s)
	digits, negative := cutSign(s)
	if digits == "" {
		return kindText, 0, nil
	}
	length, base := scanNumber(digits)
	if length != len(digits) {
		return kindText, 0, nil
	}
	if base == 0 {
		if digits[0]|0x20 == 'n' {
			return kindFloat, math.Float64bits(math.NaN()), nil
		}
		// The syntax is checked, and out of range gives the infinity Tcl gives.
		f, _ := strconv.ParseFloat(s, 64)
		return kindFloat, math.Float64bits(f), nil
	}
	if base != 10 && !isDigit(digits[1]) {
		digits = digits[2:]
	}
	if n, err := strconv.ParseInt(digits, base, 64); err == nil {
		if negative {
			n = -n
		}
		return kindInt, uint64(n), nil
	}
	n, ok := new(big.Int).SetString(digits, base)
	if !ok {
		return kindText, 0, nil
	}
	if negative {
		n.Neg(n)
	}
	if n.IsInt64() {
		return kindInt, uint64(n.Int64()), nil
	}
	return kindBig, 0, n
}

func cutSign(s string) (rest string, negative bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[1:], s[0] == '-'
	}
	return s, false
}

// scanNumber measures the unsigned number that starts s. The base of a real is 0.
func scanNumber(s string) (length, base int) {
	if len(s) > 2 && s[0] == '0' {
		if base := radixOf(s[1]); base != 0 && digitValue(s[2]) < base {
			return skipDigits(s, 2, base), base
		}
	}
	whole := skipDigits(s, 0, 10)
	end := whole
	if end < len(s) && s[end] == '.' {
		if fraction := skipDigits(s, end+1, 10); fraction > 1 {
			end = fraction
		}
	}
	if end == 0 {
		return scanNamedReal(s), 0
	}
	if end < len(s) && s[end]|0x20 == 'e' {
		exponent, _ := cutSign(s[end+1:])
		if n := skipDigits(exponent, 0, 10); n > 0 {
			end = len(s) - len(exponent) + n
		}
	}
	switch {
	case end > whole:
		return end, 0
	case s[0] == '0' && end > 1:
		return end, 8
	}
	return end, 10
}

func scanNamedReal(s string) int {
	for _, name := range [...]string{"infinity", "inf", "nan"} {
		if len(s) >= len(name) && strings.EqualFold(s[:len(name)], name) {
			return len(name)
		}
	}
	return 0
}

func radixOf(letter byte) int {
	switch letter {
	case 'x', 'X':
		return 16
	case 'o', 'O':
		return 8
	case 'b', 'B':
		return 2
	}
	return 0
}

func skipDigits(s string, i, base int) int {
	for i < len(s) && digitValue(s[i]) < base {
		i++
	}
	return i
}

func digitValue(c byte) int {
	switch {
	case isDigit(c):
		return int(c - '0')
	case isLetter(c):
		return int(c|0x20-'a') + 10
	}
	return math.MaxInt
}

func isDigit(c byte) bool    { return '0' <= c && c <= '9' }
func isLetter(c byte) bool   { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isWordChar(c byte) bool { return isDigit(c) || isLetter(c) || c == '_' }
func isSpace(c byte) bool    { return c == ' ' || '\t' <= c && c <= '\r' }

func trimSpace(s string) string {
	for s != "" && isSpace(s[0]) {
		s = s[1:]
	}
	for s != "" && isSpace(s[len(s)-1]) {
		s = s[:len(s)-1]
	}
	return s
}

func looksLikeBadOctal(s string) bool {
	s, _ = cutSign(trimSpace(s))
	return len(s) > 1 && s[0] == '0' && skipDigits(s, 0, 10) == len(s)
}

// lowBits wraps n to 64 bits.
func lowBits(n *big.Int) int64 {
	return int64(new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64())
}

func bigToFloat(n *big.Int) float64 {
	f, _ := new(big.Float).SetInt(n).Float64()
	return f
}

// FormatFloat prints f as Tcl does with the given tcl_precision.
func FormatFloat(f float64, precision int) string {
	switch {
	case math.IsNaN(f):
		return "NaN"
	case math.IsInf(f, 1):
		return "Inf"
	case math.IsInf(f, -1):
		return "-Inf"
	}
	var scratch, result [40]byte
	out := result[:0]
	if math.Signbit(f) {
		out = append(out, '-')
	}
	scientific := strconv.AppendFloat(scratch[:0], math.Abs(f), 'e', precision-1, 64)
	mark := bytes.IndexByte(scientific, 'e')
	exponent, _ := strconv.Atoi(string(scientific[mark+1:]))
	first, rest := scientific[0], bytes.TrimRight(scientific[min(2, mark):mark], "0")
	switch {
	case exponent < -4 || exponent >= maxPrecision:
		out = append(out, first)
		if len(rest) > 0 {
			out = append(append(out, '.'), rest...)
		}
		if precision == 0 && -10 < exponent && exponent < 0 {
			return string(append(out, 'e', '-', byte('0'-exponent)))
		}
		out = append(out, scientific[mark:]...)
	case exponent < 0:
		out = append(out, "0.000"[:1-exponent]...)
		out = append(append(out, first), rest...)
	case len(rest) > exponent:
		out = append(append(out, first), rest[:exponent]...)
		out = append(append(out, '.'), rest[exponent:]...)
	default:
		out = append(append(out, first), rest...)
		out = append(out, "0000000000000000"[:exponent-len(rest)]...)
		out = append(out, ".0"...)
	}
	return string(out)
}

// ParseIndex reads an index into something of the given length: 3, end, end-1 or 2+1.
// The result may lie outside the range.
func ParseIndex(v *Value, length int) (int, error) {
	if v.number() == kindInt {
		return int(int64(v.bits)), nil
	}
	s := v.String()
	if s != "" && strings.HasPrefix("end", s) {
		return length - 1, nil
	}
	if index, ok := parseIndexSum(trimSpace(s), length); ok {
		return index, nil
	}
	hint := ""
	if looksLikeBadOctal(strings.TrimPrefix(s, "end")) {
		hint = " (looks like invalid octal number)"
	}
	return 0, fmt.Errorf("bad index \"%s\": must be integer?[+-]integer? or end?[+-]integer?%s", s, hint)
}

func parseIndexSum(s string, length int) (int, bool) {
	if s == "" || strings.ContainsAny(s, whiteSpace) {
		return 0, false
	}
	operator := 1 + strings.IndexAny(s[1:], "+-")
	if operator == 0 {
		return 0, false
	}
	base := length - 1
	if s[:operator] != "end" {
		kind, bits, _ := parseNumber(s[:operator])
		if kind != kindInt {
			return 0, false
		}
		base = int(int64(bits))
	}
	kind, bits, _ := parseNumber(s[operator+1:])
	if s[operator] == '-' {
		bits = -bits
	}
	return base + int(int64(bits)), kind == kindInt
}
