package tcl

import (
	"fmt"
	"strings"
)

// Binding is the storage of a variable that lives elsewhere, such as in a simulator object.
type Binding interface {
	Get() (*Value, error)
	Set(*Value) error
}

// Var is a variable: unset, a scalar, an array, or a link to another.
type Var struct {
	value *Value
	link  *Var
	extra *varExtra // nil for a plain scalar
	hash  uint32    // of its name, when in a VarTable

	// Unread is for the table's owner, to find variables that were set to no effect.
	Unread bool

	// private means that value is a number nobody else has seen, so arithmetic may overwrite it.
	private  bool
	linked   bool // some link points here
	declared bool // by the variable command
	tracing  bool // its traces are running
}

type varExtra struct {
	elements *VarTable
	binding  Binding
	traces   []*varTrace
	searches []*arraySearch
}

// Name is a variable name, split into array and key if it names an element.
type Name struct {
	Base      string
	Key       string
	IsElement bool
}

// ParseName splits a name of the form array(key).
func ParseName(name string) Name {
	if strings.HasSuffix(name, ")") {
		if open := strings.IndexByte(name, '('); open >= 0 {
			return Name{name[:open], name[open+1 : len(name)-1], true}
		}
	}
	return Name{Base: name}
}

func (n Name) String() string {
	if n.IsElement {
		return n.Base + "(" + n.Key + ")"
	}
	return n.Base
}

func (n Name) element(key string) Name { return Name{n.Base, key, true} }

const (
	errNoVariable  message = "no such variable"
	errNoElement   message = "no such element in array"
	errIsArray     message = "variable is array"
	errNotArray    message = "variable isn't array"
	errNoNamespace message = "parent namespace doesn't exist"
)

// varError is formatted on demand, since many are made only to learn that a variable is unset.
type varError struct {
	action string
	name   Name
	cause  error

	siblings func() []string // the names to suggest; nil for those of the frame
}

func cannot(action string, name Name, cause error) error {
	return &varError{action: action, name: name, cause: cause}
}

func (e *varError) Error() string {
	return fmt.Sprintf("can't %s \"%s\": %v", e.action, e.name, e.cause)
}
func (e *varError) Unwrap() error { return e.cause }

func (v *Var) resolved() *Var {
	for v != nil && v.link != nil {
		v = v.link
	}
	return v
}

func (v *Var) isSet() bool {
	return v != nil && (v.value != nil || v.extra != nil && (v.extra.elements != nil || v.extra.binding != nil))
}

// IsSet reports whether v, which may be nil, is a scalar with a value or an array.
func (v *Var) IsSet() bool { return v.isSet() }

// IsLinked reports whether upvar or its like has given v another name.
func (v *Var) IsLinked() bool { return v.linked }

// Elements returns the table of an array, or nil if v is nil or no array.
func (v *Var) Elements() *VarTable {
	if v == nil || v.extra == nil {
		return nil
	}
	return v.extra.elements
}

func (v *Var) extended() *varExtra {
	if v.extra == nil {
		v.extra = &varExtra{}
	}
	return v.extra
}

// Bind makes binding the storage of v, in place of any value it had.
func (v *Var) Bind(binding Binding) {
	v.value, v.private = nil, false
	extra := v.extended()
	extra.elements, extra.binding = nil, binding
}

// makeArray returns the elements of v, making an unset v an array. It returns nil for a scalar.
func (v *Var) makeArray() *VarTable {
	if !v.isSet() {
		v.extended().elements = &VarTable{}
	}
	return v.Elements()
}

func (v *Var) share() *Value {
	v.private = false
	return v.value
}

// Read returns the value of v, which may be nil, or of the element of it that name selects.
func (in *Interp) Read(v *Var, name Name) (*Value, error) {
	value, err := in.Peek(v, name)
	if value != nil || err != nil {
		return value, err
	}
	cause := errNoVariable
	switch elements := v.Elements(); {
	case name.IsElement && elements != nil:
		elements.probe(name.Key)
		return nil, &varError{action: "read", name: name, cause: errNoElement, siblings: elements.Names}
	case elements != nil:
		cause = errIsArray
	case name.IsElement && v.isSet():
		cause = errNotArray
	}
	return nil, cannot("read", name, cause)
}

// Peek is Read, but returns nil and no error when there is no value.
func (in *Interp) Peek(v *Var, name Name) (*Value, error) {
	array, target := v.selected(name)
	if array.isTraced() || target.isTraced() {
		if err := in.fireTraces(array, target, name, traceRead); err != nil {
			return nil, cannot("read", name, err)
		}
		_, target = v.selected(name)
	}
	switch {
	case target == nil:
		return nil, nil
	case target.extra != nil && target.extra.binding != nil:
		value, err := target.extra.binding.Get()
		if err != nil {
			return nil, err
		}
		return in.OrEmpty(value), nil
	}
	return target.share(), nil
}

// selected returns what name selects of v, and the array around that. Either may be nil.
func (v *Var) selected(name Name) (array, target *Var) {
	if !name.IsElement {
		return nil, v
	}
	if elements := v.Elements(); elements != nil {
		return v, elements.Lookup(name.Key)
	}
	return nil, nil
}

// Select returns v or the element of it that name selects, adding that unset if it is missing.
func (v *Var) Select(name Name, action string) (*Var, error) {
	switch {
	case v == nil:
		return nil, cannot(action, name, errNoNamespace)
	case !name.IsElement:
		return v, nil
	}
	elements := v.makeArray()
	if elements == nil {
		return nil, cannot(action, name, errNotArray)
	}
	if elements.count >= maxArraySize && elements.Lookup(name.Key) == nil {
		return nil, cannot(action, name, errArrayTooLarge)
	}
	return elements.Create(name.Key), nil
}

// Write sets v, or the element of it that name selects, and returns the value it then has.
func (in *Interp) Write(v *Var, name Name, value *Value) (*Value, error) {
	target, err := v.Select(name, "set")
	if err != nil {
		return nil, err
	}
	value = in.OrEmpty(value)
	switch extra := target.extra; {
	case extra != nil && extra.elements != nil:
		return nil, cannot("set", name, errIsArray)
	case extra != nil && extra.binding != nil:
		if err := extra.binding.Set(value); err != nil {
			return nil, err
		}
	default:
		target.value, target.private = value, false
	}
	if !v.isTraced() && !target.isTraced() {
		return value, nil
	}
	array, _ := v.selected(name)
	if err := in.fireTraces(array, target, name, traceWrite); err != nil {
		return nil, cannot("set", name, err)
	}
	if target.value == nil && target.isSet() {
		return value, nil
	}
	return in.OrEmpty(target.share()), nil
}

// Remove unsets v, which may be nil, or the element of it that name selects.
func (in *Interp) Remove(v *Var, name Name) error {
	array, target := v.selected(name)
	wasSet := target.isSet()
	if target != nil {
		if err := in.discardVar(array, target, name); err != nil {
			return err
		}
		if elements := array.Elements(); elements != nil {
			elements.Prune(name.Key)
		}
	}
	switch {
	case wasSet:
		return nil
	case array != nil:
		return cannot("unset", name, errNoElement)
	case name.IsElement && v.isSet():
		return cannot("unset", name, errNotArray)
	}
	return cannot("unset", name, errNoVariable)
}

// discardVar unsets v and runs its unset traces, of whose errors only a fatal one counts.
func (in *Interp) discardVar(array, v *Var, name Name) error {
	old := v.extra
	v.value, v.extra, v.private, v.declared = nil, nil, false, false
	if array.isTraced() || old != nil && old.traces != nil {
		if err := in.fireTraces(array, &Var{extra: old}, name, traceUnset); IsFatal(err) {
			return err
		}
	}
	if old == nil || old.elements == nil {
		return nil
	}
	for e := range old.elements.all() {
		if err := in.discardVar(nil, &e.Var, name.element(e.name)); err != nil {
			return err
		}
	}
	return nil
}

// Clear unsets every variable of a table, running unset traces.
func (in *Interp) Clear(table *VarTable) error {
	old := *table
	*table = VarTable{}
	for e := range old.all() {
		if err := in.discardVar(nil, &e.Var, Name{Base: e.name}); err != nil {
			return err
		}
	}
	return nil
}

// GetVar reads a variable of the current frame.
func (in *Interp) GetVar(name string) (*Value, error) { return in.readRef(newVarRef(name)) }

// SetVar sets a variable of the current frame.
func (in *Interp) SetVar(name string, value *Value) error {
	_, err := in.writeRef(newVarRef(name), in.OrEmpty(value))
	return err
}

// UnsetVar unsets a variable of the current frame.
func (in *Interp) UnsetVar(name string) error {
	ref := newVarRef(name)
	return in.Remove(in.lookup(ref, false), ref.Name)
}

// GetVarOf is GetVar with the lookup cached in name.
func (in *Interp) GetVarOf(name *Value) (*Value, error) { return in.readRef(refOf(name)) }

// SetVarOf is SetVar with the lookup cached in name.
func (in *Interp) SetVarOf(name, value *Value) error {
	_, err := in.writeRef(refOf(name), in.OrEmpty(value))
	return err
}

// Variable returns a scalar or array of the current frame. If it is missing and
// create is not set, or its namespace is missing, the result is nil.
func (in *Interp) Variable(name string, create bool) *Var { return in.lookup(newVarRef(name), create) }
