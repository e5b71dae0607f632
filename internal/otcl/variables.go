package otcl

import (
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

// Binder supplies instance variables whose storage is in Go.
type Binder interface {
	// Binding returns nil if name is not bound.
	Binding(name string) tcl.Binding
	Names() []string
}

// variable finds a scalar or array. If it is missing and create is not set, the result is nil.
func (o *Object) variable(name string, create bool) *tcl.Var {
	v := o.vars.Lookup(name)
	if v.IsSet() {
		v.Unread = false
		return v
	}
	if o.Binder != nil && !o.dead {
		if binding := o.Binder.Binding(name); binding != nil {
			v = o.vars.Create(name)
			v.Bind(binding)
			return v
		}
	}
	switch {
	case strings.HasPrefix(name, "::"):
		return o.interp().Variable(name, create)
	case v == nil && create:
		return o.vars.Create(name)
	}
	return v
}

func (o *Object) peek(name tcl.Name) (*tcl.Value, bool) {
	value, err := o.interp().Peek(o.variable(name.Base, false), name)
	return value, err == nil && value != nil
}

func (o *Object) write(name tcl.Name, value *tcl.Value) (*tcl.Value, error) {
	return o.interp().Write(o.variable(name.Base, true), name, value)
}

// assign is write for a script's set.
func (o *Object) assign(name, value *tcl.Value) (*tcl.Value, error) {
	parsed := tcl.ParseName(name.String())
	v := o.vars.Lookup(parsed.Base)
	if !v.IsSet() {
		if v = o.variable(parsed.Base, true); v != nil && !v.IsSet() && !v.IsLinked() && o.class.sys.OnNewVariable != nil {
			v.Unread = true
			o.class.sys.OnNewVariable(o, name, v)
		}
	}
	return o.interp().Write(v, parsed, value)
}

func (o *Object) remove(name tcl.Name) error {
	err := o.interp().Remove(o.variable(name.Base, false), name)
	o.vars.Prune(name.Base)
	return err
}

func element(array, key string) tcl.Name { return tcl.Name{Base: array, Key: key, IsElement: true} }

// HasVariables is a quick test; it may be true of an object that no longer has any.
func (o *Object) HasVariables() bool { return o.Binder != nil || !o.vars.IsEmpty() }

// Get returns an instance variable and whether it is set.
func (o *Object) Get(name string) (*tcl.Value, bool) { return o.peek(tcl.ParseName(name)) }

// Read is Get with the error that a script would see.
func (o *Object) Read(name string) (*tcl.Value, error) {
	parsed := tcl.ParseName(name)
	value, err := o.interp().Read(o.variable(parsed.Base, false), parsed)
	if err != nil {
		return nil, tcl.AmongVariables(err, o.VarNames)
	}
	return value, nil
}

// Set sets an instance variable.
func (o *Object) Set(name string, value *tcl.Value) error {
	// A bound variable needs no entry in the table until a script links to it or traces it.
	if o.Binder != nil && !o.dead && o.vars.Lookup(name) == nil {
		if binding := o.Binder.Binding(name); binding != nil {
			return binding.Set(value)
		}
	}
	_, err := o.write(tcl.ParseName(name), value)
	return err
}

// Unset removes an instance variable, if it is set.
func (o *Object) Unset(name string) { _ = o.remove(tcl.ParseName(name)) }

// Bind makes binding the storage of an instance variable, in place of any value it had.
func (o *Object) Bind(name string, binding tcl.Binding) { o.vars.Create(name).Bind(binding) }

// Elem returns an element of an instance array and whether it is set.
func (o *Object) Elem(array, key string) (*tcl.Value, bool) { return o.peek(element(array, key)) }

// SetElem sets an element of an instance array.
func (o *Object) SetElem(array, key string, value *tcl.Value) error {
	_, err := o.write(element(array, key), value)
	return err
}

// UnsetElem removes an element of an instance array, if it is set.
func (o *Object) UnsetElem(array, key string) { _ = o.remove(element(array, key)) }

// ElemNames returns the keys of an instance array in the order of `array names`.
func (o *Object) ElemNames(array string) []string {
	if elements := o.vars.Lookup(array).Elements(); elements != nil {
		return elements.Names()
	}
	return nil
}

// VarNames returns the names of the instance variables, bound ones included.
func (o *Object) VarNames() []string {
	if o.Binder == nil {
		return o.vars.Names()
	}
	// Sorting hides which bound variables happen to have been used.
	own := slices.Sorted(slices.Values(o.vars.Names()))
	return tcl.HashOrder(slices.Concat(o.Binder.Names(), own))
}
