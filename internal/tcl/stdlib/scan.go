package stdlib

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"nsgo/internal/tcl"
)

// discarded is the slot of a conversion marked with *.
const discarded = -1

// scanStep is one piece of a scan format: a space, a literal character or a conversion.
type scanStep struct {
	verb      rune // ' ' for white space, 0 for a literal
	literal   rune
	slot      int
	width     int
	unbounded bool   // the ll modifier
	set       []rune // for %[: pairs of lowest and highest
	negated   bool
}

// scanSpec is a parsed scan format, cached on its value.
type scanSpec struct {
	steps      []scanStep
	slots      int
	positional bool
}

func parseScanFormat(s string) (*scanSpec, error) {
	spec, sequential := &scanSpec{}, false
	for s != "" {
		r, size := firstChar(s)
		step := scanStep{literal: r, slot: discarded}
		switch s = s[size:]; {
		case isSpace(r):
			step.verb = ' '
		case r != '%':
		case strings.HasPrefix(s, "%"):
			s = s[1:]
		default:
			if n, end := countAt(s, 0); strings.HasPrefix(s, "*") {
				s = s[1:]
			} else if end == 0 || !strings.HasPrefix(s[end:], "$") {
				step.slot, sequential = spec.slots, true
			} else if n < 1 || n > tcl.MaxListLength {
				return nil, errors.New(`"%n$" argument index out of range`)
			} else {
				step.slot, spec.positional, s = n-1, true, s[end+1:]
			}
			var err error
			if s, err = step.parse(s); err != nil {
				return nil, err
			}
		}
		spec.steps, spec.slots = append(spec.steps, step), max(spec.slots, step.slot+1)
	}
	if sequential && spec.positional {
		return nil, errors.New(`cannot mix "%" and "%n$" conversion specifiers`)
	}
	return spec, nil
}

// parse reads a conversion from its width on, and returns the rest of s.
func (step *scanStep) parse(s string) (string, error) {
	width, end := countAt(s, 0)
	step.width = width
	if s, step.unbounded = strings.CutPrefix(s[end:], "ll"); !step.unbounded && s != "" && strings.IndexByte("hlL", s[0]) >= 0 {
		s = s[1:]
	}
	if s == "" {
		return "", errors.New("bad scan conversion character \"\x00\"")
	}
	verb, size := firstChar(s)
	switch step.verb, s = verb, s[size:]; {
	case verb == 'c' && end > 0:
		return "", errors.New("field width may not be specified in %c conversion")
	case verb == '[':
		return step.parseSet(s)
	case !strings.ContainsRune("diouxXbcsefgEGn", verb):
		return "", fmt.Errorf(`bad scan conversion character "%c"`, verb)
	}
	return s, nil
}

func (step *scanStep) parseSet(s string) (string, error) {
	s, step.negated = strings.CutPrefix(s, "^")
	end := strings.IndexByte(s[min(1, len(s)):], ']') + 1 // a leading ] is a member
	if end == 0 {
		return "", errors.New("unmatched [ in format string")
	}
	for members := []rune(s[:end]); len(members) > 0; members = members[1:] {
		low := members[0]
		if len(members) > 2 && members[1] == '-' {
			members = members[2:]
		}
		step.set = append(step.set, min(low, members[0]), max(low, members[0]))
	}
	return s[end+1:], nil
}

func (step *scanStep) inSet(r rune) bool {
	for i := 0; i < len(step.set); i += 2 {
		if step.set[i] <= r && r <= step.set[i+1] {
			return !step.negated
		}
	}
	return step.negated
}

func (spec *scanSpec) checkVariables(count int) error {
	switch {
	case count == 0 || count == spec.slots:
		return nil
	case count > spec.slots:
		return errors.New("variable is not assigned by any conversion specifiers")
	case spec.positional:
		return errors.New(`"%n$" argument index out of range`)
	}
	return errors.New("different numbers of variable names and field specifiers")
}

// run returns the converted values by slot, and how many conversions succeeded:
// -1 if the input ran out before the first.
func (spec *scanSpec) run(in *tcl.Interp, input string) (values []*tcl.Value, conversions int) {
	values = make([]*tcl.Value, spec.slots)
	s, exhausted := input, false
	for i := range spec.steps {
		step := &spec.steps[i]
		if step.verb != 0 && step.verb != 'c' && step.verb != '[' && step.verb != 'n' {
			s = strings.TrimLeftFunc(s, isSpace)
		}
		if step.verb == ' ' {
			continue
		}
		value, size := (*tcl.Value)(nil), 0
		if step.verb == 'n' {
			value = intValue(len(input) - len(s))
		} else if value, size = step.convert(in, s); size == 0 {
			exhausted = s == "" || step.verb != 0 && step.verb != '[' && (s == "-" || s == "+")
			break
		}
		if s = s[size:]; step.verb != 0 {
			conversions++
		}
		if step.slot != discarded {
			values[step.slot] = value
		}
	}
	if exhausted && conversions == 0 {
		return values, -1
	}
	return values, conversions
}

// convert applies the step at the start of s; a size of 0 means no match.
func (step *scanStep) convert(in *tcl.Interp, s string) (value *tcl.Value, size int) {
	if step.width > 0 {
		s = s[:byteOffset(s, step.width)]
	}
	switch step.verb {
	case 0:
		if r, size := firstChar(s); r == step.literal {
			return nil, size
		}
		return nil, 0
	case 'c':
		r, size := firstChar(s)
		return tcl.Int(int64(r)), size
	case 's':
		size = len(s) - len(strings.TrimLeftFunc(s, func(r rune) bool { return !isSpace(r) }))
	case '[':
		size = len(s) - len(strings.TrimLeftFunc(s, step.inSet))
	case 'e', 'f', 'g', 'E', 'G':
		size = floatPrefix(s)
		x, _ := strconv.ParseFloat(s[:size], 64) // out of range gives the infinity that Tcl gives
		return in.Float(x), size
	default:
		return step.convertInteger(s)
	}
	return tcl.Str(s[:size]), size
}

func signLength(s string) int {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return 1
	}
	return 0
}

// digitRun returns the number of leading digits of s in a base up to 16.
func digitRun(s string, base int) int {
	const digits = "0123456789abcdef"
	for i := range len(s) {
		b := s[i]
		if 'A' <= b && b <= 'F' {
			b += 'a' - 'A'
		}
		if strings.IndexByte(digits[:base], b) < 0 {
			return i
		}
	}
	return len(s)
}

// floatPrefix returns the length of the decimal number that starts s.
func floatPrefix(s string) int {
	start := signLength(s)
	for _, word := range [...]string{"infinity", "inf"} {
		if end := start + len(word); end <= len(s) && strings.EqualFold(s[start:end], word) {
			return end
		}
	}
	end := digitsAt(s, start)
	if end < len(s) && s[end] == '.' {
		end = digitsAt(s, end+1)
	}
	if end == start || s[start:end] == "." {
		return 0
	}
	if end < len(s) && (s[end] == 'e' || s[end] == 'E') {
		exponent := end + 1 + signLength(s[end+1:])
		if after := digitsAt(s, exponent); after > exponent {
			return after
		}
	}
	return end
}

// integerBase returns the base of the unsigned number in s and the length of its prefix.
func (step *scanStep) integerBase(s string) (base, prefix int) {
	prefixed := func(letters string, base int) bool {
		return len(s) > 2 && s[0] == '0' && strings.IndexByte(letters, s[1]) >= 0 && digitRun(s[2:3], base) > 0
	}
	hex := step.verb == 'x' || step.verb == 'X'
	switch {
	case (hex || step.verb == 'i') && prefixed("xX", 16):
		return 16, 2
	case hex:
		return 16, 0
	case step.verb == 'b' && prefixed("bB", 2):
		return 2, 2
	case step.verb == 'b':
		return 2, 0
	case step.verb == 'o' || step.verb == 'i' && strings.HasPrefix(s, "0"):
		return 8, 0
	}
	return 10, 0
}

func (step *scanStep) convertInteger(s string) (*tcl.Value, int) {
	sign := signLength(s)
	base, prefix := step.integerBase(s[sign:])
	start := sign + prefix
	end := start + digitRun(s[start:], base)
	if end == start {
		return nil, 0
	}
	if step.unbounded {
		large, _ := new(big.Int).SetString(s[:sign]+s[start:end], base)
		return tcl.Big(large), end
	}
	magnitude, overflow := strconv.ParseUint(s[start:end], base, 64)
	n := int64(magnitude)
	switch negative := s[0] == '-'; {
	case overflow != nil && negative:
		n = math.MinInt64
	case overflow != nil:
		n = math.MaxInt64
	case negative:
		n = -n
	}
	if step.verb == 'u' && n < 0 {
		return tcl.Str(strconv.FormatUint(uint64(n), 10)), end
	}
	return tcl.Int(n), end
}

func scan(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	spec, ok := args[1].Rep().(*scanSpec)
	if !ok {
		var err error
		if spec, err = parseScanFormat(args[1].String()); err != nil {
			return nil, err
		}
		args[1].SetRep(spec)
	}
	variables := args[2:]
	if err := spec.checkVariables(len(variables)); err != nil {
		return nil, err
	}
	values, conversions := spec.run(in, args[0].String())
	if len(variables) == 0 {
		if conversions < 0 {
			return nil, nil
		}
		for i, v := range values {
			values[i] = orEmpty(v)
		}
		return tcl.ListOf(values), nil
	}
	assigned := min(conversions, 0)
	for i, v := range values {
		if v != nil {
			if err := in.SetVar(variables[i].String(), v); err != nil {
				return nil, err
			}
			assigned++
		}
	}
	return intValue(assigned), nil
}
