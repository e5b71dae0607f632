package tcl

import (
	"fmt"
	"strings"
)

// frame is a level of the call stack: a procedure call, a namespace eval or the top level.
type frame struct {
	id        uint64 // never reused
	level     int
	caller    *frame
	namespace *namespace
	words     []*Value
	tail      *tailcall

	layout   *layout // nil outside procedures
	slots    []Var
	overflow VarTable // locals that layout had no slot for when the call began
}

// layout gives the locals of one procedure their slots. It learns them as the body runs.
type layout struct {
	names []string
	slots map[string]int
}

// maxSlots keeps procedures that compute variable names from growing without bound.
const maxSlots = 128

func (l *layout) add(name string) int {
	l.slots[name] = len(l.names)
	l.names = append(l.names, name)
	return len(l.names) - 1
}

// varRef is a variable name with a memory of where it was last found.
type varRef struct {
	Name
	qualified bool
	layout    *layout
	slot      int
	frameID   uint64
	found     *Var // in the frame frameID
	global    *Var // the global of this name
}

func newVarRef(name string) *varRef {
	parsed := ParseName(name)
	return &varRef{Name: parsed, qualified: strings.Contains(parsed.Base, "::")}
}

func refOf(name *Value) *varRef {
	ref, ok := name.rep.(*varRef)
	if !ok {
		ref = newVarRef(name.String())
		name.rep = ref
	}
	return ref
}

// lookup finds the scalar or array that ref names in the current frame, through any links.
func (in *Interp) lookup(ref *varRef, create bool) *Var {
	var v *Var
	switch f := in.frame; {
	case ref.layout == f.layout && ref.slot < len(f.slots):
		v = &f.slots[ref.slot]
	case ref.frameID == f.id:
		v = ref.found
	default:
		v = in.search(ref, create)
	}
	return v.resolved()
}

// search is lookup without the caches, which it fills, and without following links.
func (in *Interp) search(ref *varRef, create bool) *Var {
	var v *Var
	f := in.frame
	if f.layout == nil || ref.qualified {
		v = in.namespaceVar(ref.Base, create)
	} else {
		slot, known := f.layout.slots[ref.Base]
		if !known && create && len(f.layout.names) < maxSlots {
			slot, known = f.layout.add(ref.Base), true
		}
		if known {
			if ref.layout, ref.slot = f.layout, slot; slot < len(f.slots) {
				return &f.slots[slot]
			}
		}
		if create {
			v = f.overflow.Create(ref.Base)
		} else {
			v = f.overflow.Lookup(ref.Base)
		}
	}
	if v != nil {
		ref.frameID, ref.found = f.id, v
	}
	return v
}

func (in *Interp) readRef(ref *varRef) (*Value, error) {
	v := in.lookup(ref, false)
	if v != nil && v.value != nil && v.extra == nil && !ref.IsElement {
		return v.share(), nil
	}
	return in.Read(v, ref.Name)
}

func (in *Interp) writeRef(ref *varRef, value *Value) (*Value, error) {
	v := in.lookup(ref, true)
	if v != nil && v.extra == nil && !ref.IsElement {
		v.value, v.private = value, false
		return value, nil
	}
	return in.Write(v, ref.Name, value)
}

// Link makes the variable called local in the current frame another name for target.
func (in *Interp) Link(local *Value, target *Var) error { return in.link(refOf(local), target) }

func (in *Interp) link(ref *varRef, target *Var) error {
	if ref.IsElement {
		return fmt.Errorf("bad variable name \"%s\": can't create a scalar variable that looks like an array element", ref.Name)
	}
	var v *Var
	switch f := in.frame; {
	case ref.layout == f.layout && ref.slot < len(f.slots):
		v = &f.slots[ref.slot]
	case f.layout == nil && !ref.qualified:
		v = f.namespace.vars.Create(ref.Base)
	default:
		v = in.search(ref, true)
	}
	switch {
	case v == nil:
		return cannot("create", ref.Name, errNoNamespace)
	case v == target:
		return message("can't upvar from variable to itself")
	case v.isTraced():
		return fmt.Errorf("variable \"%s\" has traces: can't use for upvar", ref.Name)
	case v.isSet():
		return fmt.Errorf("variable \"%s\" already exists", ref.Name)
	}
	v.link, target.linked = target, true
	return nil
}

// InProcedure reports whether the current frame is a procedure call.
func (in *Interp) InProcedure() bool { return in.frame.layout != nil }

func (in *Interp) pushFrame(ns *namespace, words []*Value) *frame {
	if in.framesUsed == len(in.framePool) {
		in.framePool = append(in.framePool, &frame{})
	}
	f := in.framePool[in.framesUsed]
	in.framesUsed++
	in.lastFrame++
	f.id, f.level, f.caller, f.namespace, f.words = in.lastFrame, in.frame.level+1, in.frame, ns, words
	in.frame = f
	return f
}

// popFrame ends the current frame. Only a fatal error in an unset trace makes it fail.
func (in *Interp) popFrame() (err error) {
	f := in.frame
	in.frame = f.caller
	for i := range f.slots {
		if v := &f.slots[i]; v.extra != nil && err == nil {
			err = in.discardVar(nil, v, Name{Base: f.layout.names[i]})
		}
	}
	if f.overflow.count > 0 {
		if cleared := in.Clear(&f.overflow); err == nil {
			err = cleared
		}
	}
	clear(f.slots)
	in.locals.pop(len(f.slots))
	f.layout, f.slots, f.tail = nil, nil, nil
	in.framesUsed--
	return err
}

// frameAt interprets the optional level of upvar and uplevel, and reports whether level is one.
func (in *Interp) frameAt(level *Value) (f *frame, given bool, err error) {
	wanted, shown := in.frame.level-1, "1"
	if _, isList := level.rep.(*listBuffer); !isList || level.length == 1 {
		switch text := level.String(); {
		case level.number() == kindInt && int64(level.bits) >= 0:
			wanted, given, shown = in.frame.level-int(level.bits), true, text
		case strings.HasPrefix(text, "#"):
			wanted, given, shown = -1, true, text
			if kind, bits, _ := parseNumber(text[1:]); kind == kindInt {
				wanted = int(bits)
			}
		case text != "" && isDigit(text[0]):
			wanted, shown = -1, text
		}
	}
	if f = in.frameOfLevel(wanted); f == nil {
		return nil, false, fmt.Errorf("bad level \"%s\"", shown)
	}
	return f, given, nil
}

func (in *Interp) frameOfLevel(level int) *frame {
	f := in.frame
	for f != nil && f.level != level {
		f = f.caller
	}
	return f
}
