package stdlib

import (
	"math"
	"math/big"
	"strings"
	"unicode"

	"nsgo/internal/tcl"
)

// noFailIndex is the failure index of a number that is well formed but too large.
const noFailIndex = -1

func stringIs(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	class, err := choose("class", args[0], "alnum", "alpha", "ascii", "control", "boolean", "digit",
		"double", "entier", "false", "graph", "integer", "list", "lower", "print", "punct", "space",
		"true", "upper", "wideinteger", "wordchar", "xdigit")
	if err != nil {
		return nil, err
	}
	value, strict := args[len(args)-1], false
	var failVar *tcl.Value
	for options := args[1 : len(args)-1]; len(options) > 0; options = options[1:] {
		switch option, err := choose("option", options[0], "-strict", "-failindex"); {
		case err != nil:
			return nil, err
		case option == "-strict":
			strict = true
		case len(options) == 1:
			return nil, tcl.WrongArgs("string is " + class + " ?-strict? ?-failindex var? str")
		default:
			options = options[1:]
			failVar = options[0]
		}
	}
	ok := !strict || class == "list"
	if value.String() != "" {
		ok = belongsTo(class, value)
	}
	if !ok && failVar != nil {
		err = in.SetVar(failVar.String(), intValue(failIndex(class, value.String())))
	}
	return tcl.Bool(ok), err
}

func belongsTo(class string, v *tcl.Value) bool {
	switch class {
	case "boolean", "true", "false":
		word := strings.ToLower(v.String())
		words := []string{"1", "true", "yes", "on", "0", "false", "no", "off"}
		i, _ := findPrefix(word, words)
		return i >= 0 && (class == "boolean" || (class == "true") == (i < len(words)/2))
	case "double":
		_, err := v.Float()
		return err == nil || strings.EqualFold(strings.TrimLeft(strings.TrimSpace(v.String()), "+-"), "nan")
	case "integer":
		n, err := v.Int()
		return err == nil && -math.MaxUint32 <= n && n <= math.MaxUint32
	case "wideinteger", "entier":
		n, err := v.BigInt()
		return err == nil && (class == "entier" || n.BitLen() <= 64)
	case "list":
		_, err := v.List()
		return err == nil
	}
	test := charClass(class)
	return !strings.ContainsFunc(v.String(), func(r rune) bool { return !test(r) })
}

// failIndex returns the first character of s that keeps it out of class.
func failIndex(class, s string) int {
	switch class {
	case "boolean", "true", "false":
		return 0
	case "double", "integer", "wideinteger", "entier":
		if class != "double" {
			class = "entier"
		}
		for end := len(s); end > 0; end-- {
			if belongsTo(class, tcl.Str(s[:end])) {
				if end == len(s) {
					return noFailIndex
				}
				return end
			}
		}
		return 0
	case "list":
		// The bad element starts after the longest good list that ends in a space.
		for end := len(s); end > 0; end-- {
			if isSpace(rune(s[end-1])) && belongsTo(class, tcl.Str(s[:end])) {
				return charCount(s[:end])
			}
		}
		return 0
	}
	test := charClass(class)
	return charCount(s[:max(strings.IndexFunc(s, func(r rune) bool { return !test(r) }), 0)])
}

// charClass returns the test for a class that applies to each character.
func charClass(class string) func(rune) bool {
	switch class {
	case "alnum":
		return func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	case "alpha":
		return unicode.IsLetter
	case "ascii":
		return func(r rune) bool { return r <= unicode.MaxASCII }
	case "control":
		return func(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Co) }
	case "digit":
		return unicode.IsDigit
	case "graph":
		return func(r rune) bool { return r != ' ' && unicode.IsPrint(r) }
	case "lower":
		return unicode.IsLower
	case "print":
		return unicode.IsGraphic
	case "punct":
		return unicode.IsPunct
	case "space":
		return isSpace
	case "upper":
		return unicode.IsUpper
	case "wordchar":
		return isWordChar
	}
	return func(r rune) bool { return unicode.Is(unicode.ASCII_Hex_Digit, r) }
}

// wrappedInt returns the low 64 bits of an integer of any size.
func wrappedInt(v *tcl.Value) (int64, error) {
	n, err := v.Int()
	if err != nil {
		if large, notInteger := v.BigInt(); notInteger == nil {
			return int64(new(big.Int).And(large, new(big.Int).SetUint64(math.MaxUint64)).Uint64()), nil
		}
	}
	return n, err
}
