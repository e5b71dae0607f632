package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

func listCommands() []command {
	return []command{
		{"join", "list ?joinString?", 1, 2, onList(join)},
		{"lassign", "list ?varName ...?", 1, unlimited, lassign},
		{"linsert", "list index ?element ...?", 2, unlimited, onList(linsert)},
		{"lrange", "list first last", 3, 3, onList(lrange)},
		{"lrepeat", "count ?value ...?", 1, unlimited, lrepeat},
		{"lreplace", "list first last ?element ...?", 3, unlimited, onList(lreplace)},
		{"lreverse", "list", 1, 1, onList(lreverse)},
		{"lsearch", "?-option value ...? list pattern", 2, unlimited, lsearch},
		{"lset", "listVar ?index? ?index ...? value", 2, unlimited, lset},
		{"lsort", "?-option value ...? list", 1, unlimited, lsort},
		{"split", "string ?splitChars?", 1, 2, split},
	}
}

// onList makes a command whose first argument is a list. The items are shared
// with the value and must not be changed.
func onList(run func(items, args []*tcl.Value) (*tcl.Value, error)) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		items, err := args[0].List()
		if err != nil {
			return nil, err
		}
		return run(items, args[1:])
	}
}

func join(items, args []*tcl.Value) (*tcl.Value, error) {
	separator := " "
	if len(args) == 1 {
		separator = args[0].String()
	}
	return joinValues(items, separator)
}

func joinValues(items []*tcl.Value, separator string) (*tcl.Value, error) {
	size := -len(separator)
	for _, item := range items {
		if size += len(separator) + len(item.String()); size > tcl.MaxStringBytes {
			return nil, tcl.ErrStringTooLong
		}
	}
	return tcl.Str(strings.Join(stringsOf(items), separator)), nil
}

func split(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	s, separators := args[0].String(), " \t\n\r"
	if len(args) == 2 {
		separators = args[1].String()
	}
	if s == "" {
		return nil, nil
	}
	if charCount(separators) <= 1 {
		if len(s) > tcl.MaxListLength && strings.Count(s, separators) >= tcl.MaxListLength {
			return nil, tcl.ErrListTooLong
		}
		return tcl.Strings(strings.Split(s, separators)), nil
	}
	items := make([]*tcl.Value, 0, min(strings.Count(s, separators[:1])+1, tcl.MaxListLength))
	start := 0
	for i, r := range s {
		if strings.ContainsRune(separators, r) {
			if len(items) == tcl.MaxListLength {
				return nil, tcl.ErrListTooLong
			}
			_, size := firstChar(s[i:])
			items, start = append(items, tcl.Str(s[start:i])), i+size
		}
	}
	return tcl.ListOf(append(items, tcl.Str(s[start:]))), nil
}

func lassign(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	items, err := args[0].List()
	if err != nil {
		return nil, err
	}
	for _, name := range args[1:] {
		value := tcl.Empty()
		if len(items) > 0 {
			value, items = items[0], items[1:]
		}
		if err := in.SetVar(name.String(), value); err != nil {
			return nil, err
		}
	}
	return tcl.ListOf(items), nil
}

func linsert(items, args []*tcl.Value) (*tcl.Value, error) {
	at, err := tcl.ParseIndex(args[0], len(items)+1) // "end" is after the last element
	if err != nil {
		return nil, err
	}
	at = min(max(at, 0), len(items))
	return tcl.ListOf(slices.Concat(items[:at], args[1:], items[at:])), nil
}

func lrange(items, args []*tcl.Value) (*tcl.Value, error) {
	from, to, err := span(args[0], args[1], len(items))
	if err != nil || from >= to {
		return nil, err
	}
	return tcl.ListOf(items[from:to]), nil
}

func lreplace(items, args []*tcl.Value) (*tcl.Value, error) {
	from, to, err := span(args[0], args[1], len(items))
	if err != nil {
		return nil, err
	}
	return tcl.ListOf(slices.Concat(items[:from], args[2:], items[max(from, to):])), nil
}

func lreverse(items, _ []*tcl.Value) (*tcl.Value, error) {
	items = slices.Clone(items)
	slices.Reverse(items)
	return tcl.ListOf(items), nil
}

func lrepeat(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	count, err := intArg(args[0])
	switch {
	case err != nil:
		return nil, err
	case count < 0:
		return nil, fmt.Errorf(`bad count "%d": must be integer >= 0`, count)
	case len(args) == 1:
		return nil, nil
	case count > tcl.MaxListLength/(len(args)-1):
		return nil, tcl.ErrListTooLong
	}
	return tcl.ListOf(slices.Repeat(args[1:], count)), nil
}

func lset(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	name, path := args[0].String(), args[1:len(args)-1]
	list, err := in.GetVar(name)
	if err != nil {
		return nil, err
	}
	if len(path) == 1 {
		if _, notInteger := path[0].Int(); notInteger != nil {
			if path, err = path[0].List(); err != nil {
				return nil, err
			}
		}
	}
	if list, err = withElement(list, path, args[len(args)-1]); err != nil {
		return nil, err
	}
	return list, in.SetVar(name, list)
}

// withElement returns a copy of a nested list with the element at path replaced.
func withElement(list *tcl.Value, path []*tcl.Value, value *tcl.Value) (*tcl.Value, error) {
	if len(path) == 0 {
		return value, nil
	}
	if len(path) > tcl.MaxListDepth {
		return nil, tcl.ErrListTooDeep
	}
	items, err := list.List()
	if err != nil {
		return nil, err
	}
	i, err := tcl.ParseIndex(path[0], len(items))
	if err != nil {
		return nil, err
	}
	if i < 0 || i > len(items) {
		return nil, errors.New("list index out of range")
	}
	if items = slices.Clone(items); i == len(items) {
		items = append(items, tcl.Empty())
	}
	if items[i], err = withElement(items[i], path[1:], value); err != nil {
		return nil, err
	}
	return tcl.ListOf(items), nil
}
