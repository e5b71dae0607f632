package tcl

import (
	"fmt"
	"slices"
)

func cmdSet(in *Interp, args []*Value) (*Value, error) {
	switch len(args) {
	case 2:
		return in.readRef(refOf(args[1]))
	case 3:
		return in.writeRef(refOf(args[1]), args[2])
	}
	return nil, WrongArgs("set varName ?newValue?")
}

func compileSet(_ *Interp, words []word) inlineFunc {
	if len(words) != 3 || words[1].kind != wordLiteral {
		return nil
	}
	ref, source := refOf(words[1].value), &words[2]
	return func(in *Interp, _ bool) (*Value, error) {
		value, err := in.substitute(source)
		if err != nil {
			return nil, err
		}
		return in.writeRef(ref, value)
	}
}

func cmdUnset(in *Interp, args []*Value) (*Value, error) {
	names := args[1:]
	quiet := len(names) > 0 && names[0].String() == "-nocomplain"
	if quiet {
		names = names[1:]
	}
	if len(names) > 0 && names[0].String() == "--" {
		names = names[1:]
	}
	for _, name := range names {
		ref := refOf(name)
		if err := in.Remove(in.lookup(ref, false), ref.Name); err != nil && (!quiet || IsFatal(err)) {
			return nil, err
		}
	}
	return nil, nil
}

// update replaces a variable's value by what change makes of it. An unset variable counts as initial.
func (in *Interp) update(ref *varRef, initial *Value, change func(old *Value) (*Value, error)) (*Value, error) {
	old, err := in.Peek(in.lookup(ref, true), ref.Name)
	if err != nil {
		return nil, err
	}
	if old == nil {
		old = initial
	}
	value, err := change(old)
	if err != nil {
		return nil, err
	}
	return in.writeRef(ref, value)
}

func cmdIncr(in *Interp, args []*Value) (*Value, error) {
	switch len(args) {
	case 2:
		return in.increment(refOf(args[1]), in.Int(1))
	case 3:
		return in.increment(refOf(args[1]), args[2])
	}
	return nil, WrongArgs("incr varName ?increment?")
}

func (in *Interp) increment(ref *varRef, step *Value) (*Value, error) {
	return in.update(ref, in.Int(0), func(old *Value) (*Value, error) {
		for _, v := range [...]*Value{old, step} {
			if kind := v.number(); kind != kindInt && kind != kindBig {
				return nil, expected("integer", v)
			}
		}
		sum, err := opAdd.onNumbers(operandOf(old), operandOf(step))
		return in.canonical(sum), err
	})
}

// compileIncr counts a loop without allocating.
func compileIncr(_ *Interp, words []word) inlineFunc {
	if len(words) != 2 || words[1].kind != wordLiteral || refOf(words[1].value).IsElement {
		return nil
	}
	ref := refOf(words[1].value)
	return func(in *Interp, discard bool) (*Value, error) {
		v := in.lookup(ref, false)
		if !discard || v == nil || v.extra != nil || v.value == nil || v.value.number() != kindInt {
			return in.increment(ref, in.Int(1))
		}
		switch next, fits := opAdd.onInts(int64(v.value.bits), 1); {
		case !fits:
			return in.increment(ref, in.Int(1))
		case v.private:
			v.value.bits = uint64(next)
		default:
			v.value, v.private = Int(next), true
		}
		return nil, nil
	}
}

func cmdAppend(in *Interp, args []*Value) (*Value, error) {
	switch len(args) {
	case 1:
		return nil, WrongArgs("append varName ?value ...?")
	case 2:
		return in.GetVarOf(args[1])
	}
	return in.update(refOf(args[1]), in.empty, func(old *Value) (*Value, error) { return appendText(old, args[2:]) })
}

func cmdLappend(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("lappend varName ?value ...?")
	}
	return in.update(refOf(args[1]), in.empty, func(old *Value) (*Value, error) { return AppendList(old, args[2:]...) })
}

func cmdGlobal(in *Interp, args []*Value) (*Value, error) {
	if !in.InProcedure() {
		return nil, nil
	}
	for _, name := range args[1:] {
		ref := refOf(name)
		local, target := ref, ref.global
		if target == nil {
			target = in.namespaceVar("::"+ref.Base, true)
			ref.global = target
		}
		if target == nil {
			return nil, cannot("access", ref.Name, errNoNamespace)
		}
		if ref.qualified {
			_, tail := splitQualified(name.String())
			local = newVarRef(tail)
		}
		if err := in.link(local, target.resolved()); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func cmdUpvar(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 3 {
		return nil, WrongArgs("upvar ?level? otherVar localVar ?otherVar localVar ...?")
	}
	level, pairs := in.Int(1), args[1:]
	if len(pairs)%2 == 1 {
		level, pairs = pairs[0], pairs[1:]
	}
	f, given, err := in.frameAt(level)
	if err == nil && !given {
		err = fmt.Errorf("bad level \"%s\"", level)
	}
	if err != nil {
		return nil, err
	}
	return nil, in.linkFrom(f, pairs)
}

// linkFrom links each pair of a name in f and a name in the current frame.
func (in *Interp) linkFrom(f *frame, pairs []*Value) error {
	for pair := range slices.Chunk(pairs, 2) {
		current, other := in.frame, refOf(pair[0])
		in.frame = f
		v := in.lookup(other, true)
		in.frame = current
		target, err := v.Select(other.Name, "access")
		if err == nil {
			err = in.Link(pair[1], target)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func cmdVariable(in *Interp, args []*Value) (*Value, error) {
	for pair := range slices.Chunk(args[1:], 2) {
		qualifier, tail := splitQualified(pair[0].String())
		home := in.namespaceAt(qualifier, false)
		switch name := ParseName(pair[0].String()); {
		case home == nil:
			return nil, cannot("define", name, errNoNamespace)
		case name.IsElement:
			return nil, cannot("define", name, message("name refers to an element in an array"))
		}
		v := home.vars.Create(tail).resolved()
		v.declared = true
		if len(pair) == 2 {
			if _, err := in.Write(v, Name{Base: tail}, pair[1]); err != nil {
				return nil, err
			}
		}
		if in.InProcedure() {
			if err := in.link(newVarRef(tail), v); err != nil {
				return nil, err
			}
		}
	}
	return nil, nil
}
