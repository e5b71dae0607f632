package stdlib

import (
	"errors"
	"strings"
	"unicode"

	"nsgo/internal/tcl"
)

const compareUsage = "?-nocase? ?-length int? string1 string2"

func stringCommand() command {
	lower := func(s string) string { return mapChars(s, unicode.ToLower) }
	upper := func(s string) string { return mapChars(s, unicode.ToUpper) }
	title := func(s string) string {
		_, size := firstChar(s)
		return mapChars(s[:size], unicode.ToTitle) + lower(s[size:])
	}
	return ensemble("string",
		command{"bytelength", "string", 1, 1, stringByteLength},
		command{"cat", "?string ...?", 0, unlimited, stringCat},
		command{"compare", compareUsage, 2, 5, stringCompare},
		command{"equal", compareUsage, 2, 5, stringEqual},
		command{"first", "needleString haystackString ?startIndex?", 2, 3, stringFirst},
		command{"index", "string charIndex", 2, 2, stringIndex},
		command{"is", "class ?-strict? ?-failindex var? str", 2, 5, stringIs},
		command{"last", "needleString haystackString ?startIndex?", 2, 3, stringLast},
		command{"length", "string", 1, 1, stringLength},
		command{"map", "?-nocase? charMap string", 2, 3, stringMap},
		command{"match", "?-nocase? pattern string", 2, 3, stringMatch},
		command{"range", "string first last", 3, 3, stringRange},
		command{"repeat", "string count", 2, 2, stringRepeat},
		command{"replace", "string first last ?string?", 3, 4, stringReplace},
		command{"reverse", "string", 1, 1, stringReverse},
		command{"tolower", "string ?first? ?last?", 1, 3, caseChanger(lower)},
		command{"totitle", "string ?first? ?last?", 1, 3, caseChanger(title)},
		command{"toupper", "string ?first? ?last?", 1, 3, caseChanger(upper)},
		command{"trim", "string ?chars?", 1, 2, trimmer(strings.Trim, strings.TrimFunc)},
		command{"trimleft", "string ?chars?", 1, 2, trimmer(strings.TrimLeft, strings.TrimLeftFunc)},
		command{"trimright", "string ?chars?", 1, 2, trimmer(strings.TrimRight, strings.TrimRightFunc)},
		command{"wordend", "string index", 2, 2, stringWordEnd},
		command{"wordstart", "string index", 2, 2, stringWordStart},
	)
}

func stringByteLength(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	s := args[0].String()
	return intValue(len(s) + strings.Count(s, "\x00")), nil // Tcl stores NUL in two bytes
}

func stringLength(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	return intValue(textOf(args[0]).length), nil
}

func stringCat(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	return joinValues(args, "")
}

func compareStrings(subcommand string, args []*tcl.Value) (int, error) {
	a, b := args[len(args)-2].String(), args[len(args)-1].String()
	compare := strings.Compare
	for options := args[:len(args)-2]; len(options) > 0; options = options[1:] {
		switch option, err := choose("option", options[0], "-nocase", "-length"); {
		case err != nil:
			return 0, err
		case option == "-nocase":
			compare = compareFolded
		case len(options) == 1:
			return 0, tcl.WrongArgs("string " + subcommand + " " + compareUsage)
		default:
			options = options[1:]
			length, err := intArg(options[0])
			if err != nil {
				return 0, err
			}
			if length >= 0 {
				a, b = a[:byteOffset(a, length)], b[:byteOffset(b, length)]
			}
		}
	}
	return compare(a, b), nil
}

func stringCompare(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	order, err := compareStrings("compare", args)
	return intValue(order), err
}

func stringEqual(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	order, err := compareStrings("equal", args)
	return tcl.Bool(order == 0), err
}

func stringFirst(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	needle, haystack, start := args[0].String(), textOf(args[1]), 0
	if len(args) == 3 {
		i, err := tcl.ParseIndex(args[2], haystack.length)
		if err != nil {
			return nil, err
		}
		start = haystack.offset(min(max(i, 0), haystack.length))
	}
	at := strings.Index(haystack.s[start:], needle)
	if at < 0 || needle == "" {
		return tcl.Int(-1), nil
	}
	return intValue(haystack.index(start + at)), nil
}

func stringLast(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	needle, haystack := args[0].String(), textOf(args[1])
	end := haystack.length
	if len(args) == 3 {
		i, err := tcl.ParseIndex(args[2], haystack.length)
		if err != nil {
			return nil, err
		}
		end = max(min(i, end-1)+1, 0)
	}
	at := strings.LastIndex(haystack.slice(0, end), needle)
	if at < 0 || needle == "" {
		return tcl.Int(-1), nil
	}
	return intValue(haystack.index(at)), nil
}

func stringIndex(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	i, err := tcl.ParseIndex(args[1], t.length)
	if err != nil || i < 0 || i >= t.length {
		return nil, err
	}
	return tcl.Str(t.slice(i, i+1)), nil
}

func stringRange(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	from, to, err := span(args[1], args[2], t.length)
	if err != nil || from >= to {
		return nil, err
	}
	return tcl.Str(t.slice(from, to)), nil
}

// leadingNocase handles the optional -nocase before a command's two operands.
func leadingNocase(args []*tcl.Value) (nocase bool, operands []*tcl.Value, err error) {
	if len(args) == 2 {
		return false, args, nil
	}
	_, err = choose("option", args[0], "-nocase")
	return true, args[1:], err
}

func stringMatch(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	nocase, args, err := leadingNocase(args)
	if err != nil {
		return nil, err
	}
	return tcl.Bool(tcl.Match(args[0].String(), args[1].String(), nocase)), nil
}

func stringMap(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	nocase, args, err := leadingNocase(args)
	if err != nil {
		return nil, err
	}
	mapping, err := args[0].List()
	if err != nil {
		return nil, err
	}
	if len(mapping)%2 != 0 {
		return nil, errors.New("char map list unbalanced")
	}
	pairs := stringsOf(mapping)
	var out strings.Builder
	for s := args[1].String(); s != ""; {
		_, size := firstChar(s)
		replacement := s[:size]
		for i := 0; i < len(pairs); i += 2 {
			if n := matchPrefix(s, pairs[i], nocase); n > 0 {
				size, replacement = n, pairs[i+1]
				break
			}
		}
		if out.Len()+len(replacement) > tcl.MaxStringBytes {
			return nil, tcl.ErrStringTooLong
		}
		out.WriteString(replacement)
		s = s[size:]
	}
	return tcl.Str(out.String()), nil
}

// matchPrefix returns how many bytes at the start of s match prefix, or 0.
func matchPrefix(s, prefix string, nocase bool) int {
	if strings.HasPrefix(s, prefix) {
		return len(prefix)
	}
	if nocase {
		if n := byteOffset(s, charCount(prefix)); compareFolded(s[:n], prefix) == 0 {
			return n
		}
	}
	return 0
}

func stringRepeat(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	s := args[0].String()
	count, err := intArg(args[1])
	if err != nil || count <= 0 || s == "" {
		return nil, err
	}
	if count > tcl.MaxStringBytes/len(s) {
		return nil, tcl.ErrStringTooLong
	}
	return tcl.Str(strings.Repeat(s, count)), nil
}

func stringReplace(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	from, to, err := span(args[1], args[2], t.length)
	if err != nil || from >= to {
		return args[0], err
	}
	replacement := ""
	if len(args) == 4 {
		replacement = args[3].String()
	}
	return tcl.Str(t.slice(0, from) + replacement + t.slice(to, t.length)), nil
}

func stringReverse(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	out := make([]byte, 0, len(t.s))
	for i := t.length; i > 0; i-- {
		out = append(out, t.slice(i-1, i)...)
	}
	return tcl.Str(string(out)), nil
}

func caseChanger(convert func(string) string) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		if len(args) == 1 {
			return tcl.Str(convert(args[0].String())), nil
		}
		t := textOf(args[0])
		from, to, err := span(args[1], args[len(args)-1], t.length)
		if err != nil || from >= to {
			return args[0], err
		}
		return tcl.Str(t.slice(0, from) + convert(t.slice(from, to)) + t.slice(to, t.length)), nil
	}
}

func trimmer(bySet func(s, set string) string, byTest func(string, func(rune) bool) string) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		if len(args) == 2 {
			return tcl.Str(bySet(args[0].String(), args[1].String())), nil
		}
		return tcl.Str(byTest(args[0].String(), func(r rune) bool { return r == 0 || isSpace(r) })), nil
	}
}

func stringWordEnd(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	start, err := tcl.ParseIndex(args[1], t.length)
	if err != nil {
		return nil, err
	}
	start = min(max(start, 0), t.length)
	end := start
	for end < t.length && isWordChar(t.at(end)) {
		end++
	}
	return intValue(min(max(end, start+1), t.length)), nil
}

func stringWordStart(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	t := textOf(args[0])
	i, err := tcl.ParseIndex(args[1], t.length)
	if err != nil {
		return nil, err
	}
	i = max(min(i, t.length-1), 0)
	for i > 0 && isWordChar(t.at(i)) && isWordChar(t.at(i-1)) {
		i--
	}
	return intValue(i), nil
}
