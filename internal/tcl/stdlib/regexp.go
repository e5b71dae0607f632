package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

const (
	regexpUsage = "?-option ...? exp string ?matchVar? ?subMatchVar ...?"
	regsubUsage = "?-option ...? exp string subSpec ?varName?"
)

type regexOptions struct {
	regexFlags
	all, indices, inline bool
	start                *tcl.Value
}

// parse consumes the leading options, which Tcl does not let scripts abbreviate here.
func (o *regexOptions) parse(args []*tcl.Value, names ...string) ([]*tcl.Value, error) {
	for ; len(args) > 0 && isOption(args[0]); args = args[1:] {
		option := args[0].String()
		if !slices.Contains(names, option) {
			return nil, fmt.Errorf(`bad option "%s": must be %s`, option, alternatives(names))
		}
		switch option {
		case "--":
			return args[1:], nil
		case "-about":
			return nil, errors.New("regexp -about is not supported")
		case "-all":
			o.all = true
		case "-expanded":
			o.expanded = true
		case "-indices":
			o.indices = true
		case "-inline":
			o.inline = true
		case "-line":
			o.lineStop, o.lineAnchor = true, true
		case "-lineanchor":
			o.lineAnchor = true
		case "-linestop":
			o.lineStop = true
		case "-nocase":
			o.nocase = true
		case "-start":
			if args = args[1:]; len(args) == 0 {
				return nil, nil
			}
			o.start = args[0]
		}
	}
	return args, nil
}

// startOffset returns the byte offset that -start asks for.
func (o *regexOptions) startOffset(subject *tcl.Value) (int, error) {
	if o.start == nil {
		return 0, nil
	}
	t := textOf(subject)
	i, err := tcl.ParseIndex(o.start, t.length+1) // "end" is after the last character
	return t.offset(min(max(i, 0), t.length)), err
}

// resumeAfter returns where to search next: past the match, and never in the same place.
func resumeAfter(s string, match []int) int {
	if match[0] < match[1] {
		return match[1]
	}
	_, size := firstChar(s[match[1]:])
	return match[1] + max(size, 1)
}

func regexpCommand(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var o regexOptions
	args, err := o.parse(args, "-all", "-about", "-indices", "-inline", "-expanded", "-line",
		"-linestop", "-lineanchor", "-nocase", "-start", "--")
	switch {
	case err != nil:
		return nil, err
	case len(args) < 2:
		return nil, tcl.WrongArgs("regexp " + regexpUsage)
	case o.inline && len(args) > 2:
		return nil, errors.New("regexp match variables not allowed when using -inline")
	}
	re, err := regexOf(in, args[0], o.regexFlags)
	if err != nil {
		return nil, err
	}
	s, variables := args[1].String(), args[2:]
	offset, err := o.startOffset(args[1])
	if err != nil {
		return nil, err
	}
	if offset == 0 && len(variables) == 0 && !o.all && !o.inline {
		found, err := re.matches(s)
		return tcl.Bool(found), err
	}
	var subject text
	if o.indices {
		subject = textOf(args[1])
	}
	describe := func(match []int, group int) *tcl.Value {
		if o.indices {
			return groupIndices(subject, match, group)
		}
		return tcl.Str(groupText(s, match, group))
	}
	var inline []*tcl.Value
	var last []int
	count := 0
	for {
		match, err := re.find(s, offset)
		if err != nil {
			return nil, err
		} else if match == nil {
			break
		} else if len(inline) > tcl.MaxListLength {
			return nil, tcl.ErrListTooLong
		}
		last, count = match, count+1
		for group := 0; o.inline && group <= re.groupCount(); group++ {
			inline = append(inline, describe(match, group))
		}
		if offset = resumeAfter(s, match); !o.all || offset >= len(s) {
			break
		}
	}
	if o.inline {
		return tcl.ListOf(inline), nil
	}
	for group := 0; count > 0 && group < len(variables); group++ {
		if err := in.SetVar(variables[group].String(), describe(last, group)); err != nil {
			return nil, err
		}
	}
	return intValue(count), nil
}

func regsub(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var o regexOptions
	args, err := o.parse(args, "-all", "-nocase", "-expanded", "-line", "-linestop", "-lineanchor", "-start", "--")
	if err != nil {
		return nil, err
	}
	if len(args) < 3 || len(args) > 4 {
		return nil, tcl.WrongArgs("regsub " + regsubUsage)
	}
	re, err := regexOf(in, args[0], o.regexFlags)
	if err != nil {
		return nil, err
	}
	s, replacement := args[1].String(), args[2].String()
	offset, err := o.startOffset(args[1])
	if err != nil {
		return nil, err
	}
	lastOffset := len(s)
	if o.all && args[0].String() == "" && !strings.ContainsAny(replacement, `&\`) {
		lastOffset-- // Tcl then inserts before each character but not after the last
	}
	var out []byte
	count, copied := 0, 0
	for offset <= lastOffset && (o.all || count == 0) {
		match, err := re.find(s, offset)
		if err != nil {
			return nil, err
		} else if match == nil {
			break
		}
		out = appendReplacement(append(out, s[copied:match[0]]...), replacement, s, match)
		if len(out) > tcl.MaxStringBytes {
			return nil, tcl.ErrStringTooLong
		}
		count, copied, offset = count+1, match[1], resumeAfter(s, match)
	}
	result := args[1]
	if count > 0 {
		result = tcl.Str(string(out) + s[copied:])
	}
	if len(args) == 3 {
		return result, nil
	}
	return intValue(count), in.SetVar(args[3].String(), result)
}

func appendReplacement(out []byte, replacement, s string, match []int) []byte {
	for i := 0; i < len(replacement) && len(out) <= tcl.MaxStringBytes; i++ {
		var escaped byte
		if replacement[i] == '\\' && i+1 < len(replacement) {
			escaped = replacement[i+1]
		}
		switch {
		case replacement[i] == '&':
			out = append(out, groupText(s, match, 0)...)
		case isDigit(escaped):
			out = append(out, groupText(s, match, int(escaped-'0'))...)
			i++
		case escaped == '&' || escaped == '\\':
			out = append(out, escaped)
			i++
		default:
			out = append(out, replacement[i])
		}
	}
	return out
}
