package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

const (
	dictLoopUsage   = "{keyVarName valueVarName} dictionary script"
	dictUpdateUsage = "dictVarName key varName ?key varName ...? script"
)

func dictCommand() command {
	return ensemble("dict",
		command{"append", "dictVarName key ?value ...?", 2, unlimited, entryChanger(appendText)},
		command{"create", "?key value ...?", 0, unlimited, dictCreate},
		command{"exists", "dictionary key ?key ...?", 2, unlimited, dictExists},
		command{"filter", "dictionary filterType ?arg ...?", 2, unlimited, dictFilter},
		command{"for", dictLoopUsage, 3, 3, dictFor},
		command{"get", "dictionary ?key ...?", 1, unlimited, dictGet},
		command{"incr", "dictVarName key ?increment?", 2, 3, entryChanger(increment)},
		command{"info", "dictionary", 1, 1, onDict(dictInfo)},
		command{"keys", "dictionary ?pattern?", 1, 2, onDict(dictColumn(0))},
		command{"lappend", "dictVarName key ?value ...?", 2, unlimited, entryChanger(appendItems)},
		command{"map", dictLoopUsage, 3, 3, dictMap},
		command{"merge", "?dictionary ...?", 0, unlimited, dictMerge},
		command{"remove", "dictionary ?key ...?", 1, unlimited, onDict(dictRemove)},
		command{"replace", "dictionary ?key value ...?", 1, unlimited, onDict(dictReplace)},
		command{"set", "dictVarName key ?key ...? value", 3, unlimited, dictSet},
		command{"size", "dictionary", 1, 1, onDict(dictSize)},
		command{"unset", "dictVarName key ?key ...?", 2, unlimited, dictUnset},
		command{"update", dictUpdateUsage, 4, unlimited, dictUpdate},
		command{"values", "dictionary ?pattern?", 1, 2, onDict(dictColumn(1))},
		command{"with", "dictVarName ?key ...? script", 2, unlimited, dictWith},
	)
}

type dictFunc func(d *dict, args []*tcl.Value) (*tcl.Value, error)

// onDict makes a command whose first argument is a dictionary.
func onDict(run dictFunc) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		d, err := dictOf(args[0])
		if err != nil {
			return nil, err
		}
		return run(d, args[1:])
	}
}

func dictCreate(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args)%2 != 0 {
		return nil, tcl.WrongArgs("dict create ?key value ...?")
	}
	return newDict(args).value(), nil
}

func dictGet(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) > 1 {
		return lookupPath(args[0], args[1:])
	}
	d, err := dictOf(args[0])
	if err != nil {
		return nil, err
	}
	return tcl.ListOf(d.Elements()), nil
}

func dictExists(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	_, err := lookupPath(args[0], args[1:])
	return tcl.Bool(err == nil), nil
}

func dictSize(d *dict, _ []*tcl.Value) (*tcl.Value, error) { return intValue(d.size()), nil }

func dictInfo(d *dict, _ []*tcl.Value) (*tcl.Value, error) {
	return tcl.Str(fmt.Sprintf("%d entries in table", d.size())), nil
}

func matchesAny(patterns []*tcl.Value, v *tcl.Value) bool {
	return slices.ContainsFunc(patterns, func(p *tcl.Value) bool { return tcl.Match(p.String(), v.String(), false) })
}

// dictColumn lists the keys (column 0) or the values (column 1).
func dictColumn(column int) dictFunc {
	return func(d *dict, patterns []*tcl.Value) (*tcl.Value, error) {
		var items []*tcl.Value
		for pair := range slices.Chunk(d.Elements(), 2) {
			if len(patterns) == 0 || matchesAny(patterns, pair[column]) {
				items = append(items, pair[column])
			}
		}
		return tcl.ListOf(items), nil
	}
}

func dictMerge(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var pairs []*tcl.Value
	for _, arg := range args {
		d, err := dictOf(arg)
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, d.Elements()...)
	}
	return newDict(pairs).value(), nil
}

func dictRemove(d *dict, keys []*tcl.Value) (*tcl.Value, error) {
	for _, key := range keys {
		d = d.without(key)
	}
	return d.value(), nil
}

func dictReplace(d *dict, pairs []*tcl.Value) (*tcl.Value, error) {
	if len(pairs)%2 != 0 {
		return nil, tcl.WrongArgs("dict replace dictionary ?key value ...?")
	}
	for pair := range slices.Chunk(pairs, 2) {
		d = d.with(pair[0], pair[1])
	}
	return d.value(), nil
}

// changeVariable is changePath on a variable, which starts empty if it is unset.
func changeVariable(in *tcl.Interp, name *tcl.Value, keys []*tcl.Value, create bool, change func(*dict) (*dict, error)) (*tcl.Value, error) {
	v, err := in.GetVar(name.String())
	if err != nil {
		v = tcl.Empty()
	}
	if v, err = changePath(v, keys, create, change); err != nil {
		return nil, err
	}
	return v, in.SetVar(name.String(), v)
}

func dictSet(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	key := len(args) - 2
	return changeVariable(in, args[0], args[1:key], true, func(d *dict) (*dict, error) {
		return d.with(args[key], args[key+1]), nil
	})
}

func dictUnset(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	key := len(args) - 1
	return changeVariable(in, args[0], args[1:key], false, func(d *dict) (*dict, error) {
		return d.without(args[key]), nil
	})
}

// entryChanger makes a command that computes an entry from its old value, which may be nil.
func entryChanger(change func(old *tcl.Value, args []*tcl.Value) (*tcl.Value, error)) tcl.Func {
	return func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		return changeVariable(in, args[0], nil, true, func(d *dict) (*dict, error) {
			value, err := change(d.get(args[1]), args[2:])
			if err != nil {
				return nil, err
			}
			return d.with(args[1], value), nil
		})
	}
}

func appendText(old *tcl.Value, args []*tcl.Value) (*tcl.Value, error) {
	return tcl.Str(orEmpty(old).String() + strings.Join(stringsOf(args), "")), nil
}

func appendItems(old *tcl.Value, args []*tcl.Value) (*tcl.Value, error) {
	return tcl.AppendList(orEmpty(old), args...)
}

func increment(old *tcl.Value, args []*tcl.Value) (_ *tcl.Value, err error) {
	n, step := int64(0), int64(1)
	if old != nil {
		n, err = old.Int()
	}
	if err == nil && len(args) == 1 {
		step, err = args[0].Int()
	}
	return tcl.Int(n + step), err
}

// eachEntry runs body with two variables set to each key and value, and hands
// visit the entry and the result of each pass that ends normally.
func eachEntry(in *tcl.Interp, variables, dictionary, body *tcl.Value, visit func(pair []*tcl.Value, result *tcl.Value) error) error {
	names, err := variables.List()
	if err != nil {
		return err
	}
	if len(names) != 2 {
		return errors.New("must have exactly two variable names")
	}
	d, err := dictOf(dictionary)
	if err != nil {
		return err
	}
	for pair := range slices.Chunk(d.Elements(), 2) {
		for i, name := range names {
			if err := in.SetVar(name.String(), pair[i]); err != nil {
				return err
			}
		}
		result, err := in.Eval(body)
		if err == nil {
			err = visit(pair, orEmpty(result))
		}
		if errors.Is(err, tcl.ErrBreak) {
			break
		}
		if err != nil && !errors.Is(err, tcl.ErrContinue) {
			return err
		}
	}
	return nil
}

func dictFor(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	return nil, eachEntry(in, args[0], args[1], args[2], func([]*tcl.Value, *tcl.Value) error { return nil })
}

func dictMap(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	mapped := newDict(nil)
	err := eachEntry(in, args[0], args[1], args[2], func(_ []*tcl.Value, result *tcl.Value) error {
		names, _ := args[0].List() // eachEntry has checked it
		key, err := in.GetVar(names[0].String())
		if err == nil {
			mapped.put(key, result)
		}
		return err
	})
	return mapped.value(), err
}

func dictFilter(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	kind, err := choose("filterType", args[1], "key", "script", "value")
	if err != nil {
		return nil, err
	}
	kept := newDict(nil)
	if kind == "script" {
		if len(args) != 4 {
			return nil, tcl.WrongArgs("dict filter dictionary script {keyVarName valueVarName} filterScript")
		}
		err := eachEntry(in, args[2], args[0], args[3], func(pair []*tcl.Value, result *tcl.Value) error {
			keep, err := result.Bool()
			if keep {
				kept.put(pair[0], pair[1])
			}
			return err
		})
		return kept.value(), err
	}
	d, err := dictOf(args[0])
	if err != nil {
		return nil, err
	}
	for pair := range slices.Chunk(d.Elements(), 2) {
		if kind == "key" && matchesAny(args[2:], pair[0]) || kind == "value" && matchesAny(args[2:], pair[1]) {
			kept.put(pair[0], pair[1])
		}
	}
	return kept.value(), nil
}

func dictInVariable(in *tcl.Interp, name *tcl.Value, keys []*tcl.Value) (*dict, error) {
	v, err := in.GetVar(name.String())
	if err == nil {
		v, err = lookupPath(v, keys)
	}
	if err != nil {
		return nil, err
	}
	return dictOf(v)
}

func dictUpdate(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args)%2 != 0 {
		return nil, tcl.WrongArgs("dict update " + dictUpdateUsage)
	}
	last := len(args) - 1
	return runLinked(in, args[0], nil, args[1:last], args[last])
}

func dictWith(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	last := len(args) - 1
	d, err := dictInVariable(in, args[0], args[1:last])
	if err != nil {
		return nil, err
	}
	links := d.Elements()
	for i := 0; i < len(links); i += 2 {
		links[i+1] = links[i]
	}
	return runLinked(in, args[0], args[1:last], links, args[last])
}

// runLinked copies entries into variables, runs body and copies them back however
// it ends. Links holds pairs of key and variable name.
func runLinked(in *tcl.Interp, name *tcl.Value, keys, links []*tcl.Value, body *tcl.Value) (*tcl.Value, error) {
	d, err := dictInVariable(in, name, keys)
	if err != nil {
		return nil, err
	}
	for link := range slices.Chunk(links, 2) {
		if v := d.get(link[0]); v == nil {
			_ = in.UnsetVar(link[1].String()) // it may not exist
		} else if err := in.SetVar(link[1].String(), v); err != nil {
			return nil, err
		}
	}
	result, outcome := in.Eval(body)
	if _, gone := dictInVariable(in, name, keys); gone != nil {
		return result, outcome
	}
	_, err = changeVariable(in, name, keys, false, func(d *dict) (*dict, error) {
		for link := range slices.Chunk(links, 2) {
			if v, unset := in.GetVar(link[1].String()); unset != nil {
				d = d.without(link[0])
			} else {
				d = d.with(link[0], v)
			}
		}
		return d, nil
	})
	if err != nil {
		return nil, err
	}
	return result, outcome
}
