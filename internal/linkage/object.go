package linkage

import (
	"fmt"
	"reflect"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
)

// Object is an OTcl object or class, as methods written in Go see it.
type Object struct {
	otcl    *otcl.Object
	linkage *Linkage
}

// Call is the object on which a method runs, with the means to run the next such method.
type Call struct {
	Object
	call *otcl.Call
}

// Next runs the method of the same name in the next class.
func (c Call) Next(args ...any) Value {
	return c.linkage.result(c.call.Next(c.linkage.words(args)...))
}

// NextWith is Next for a Raw method.
func (c Call) NextWith(args []*tcl.Value) *tcl.Value {
	return c.linkage.result(c.call.Next(args...)).Value
}

// Wrap returns the Object for an OTcl object.
func (l *Linkage) Wrap(object *otcl.Object) Object { return Object{object, l} }

// ObjectOf returns the object that a core or plugin object shadows; it is nil if there is none.
func (l *Linkage) ObjectOf(native any) Object {
	if pointer := reflect.ValueOf(native); pointer.Kind() == reflect.Pointer {
		if s := l.shadows[pointer.UnsafePointer()]; s != nil {
			return s.object
		}
		if len(l.dormant) > 0 && !pointer.IsNil() { // rare enough not to deserve an index
			l.wakeAll()
			return l.ObjectOf(native)
		}
	}
	return Object{nil, l}
}

// OTcl is the underlying object.
func (o Object) OTcl() *otcl.Object { return o.otcl }

// Linkage is where the object belongs.
func (o Object) Linkage() *Linkage { return o.linkage }

// IsNil reports whether there is no object.
func (o Object) IsNil() bool { return o.otcl == nil }

// Name is the object's handle.
func (o Object) Name() string { return o.otcl.Name() }

// Class is the object's class.
func (o Object) Class() Object { return Object{o.otcl.Class().Object, o.linkage} }

// IsA reports whether the object is of a class or of one below it.
func (o Object) IsA(class string) bool {
	c := o.linkage.system.Class(class)
	return c != nil && o.otcl.IsA(c)
}

// String names the object for a message: its class, its handle and the line that made it.
func (o Object) String() string {
	if o.IsNil() {
		return "an unnamed object"
	}
	text := o.Class().Name() + " " + o.Name()
	if s, ok := o.otcl.Native.(*shadow); ok && s.made.Line > 0 {
		text += fmt.Sprintf(" (made at %s:%d)", s.made.File, s.made.Line)
	}
	return text
}

// Made is the line that made the object.
func (o Object) Made() tcl.Pos { return o.shadow().made }

// Native is the core or plugin object that shadows o, or nil.
func (o Object) Native() any {
	if s, ok := o.otcl.Native.(*shadow); ok {
		return s.native
	}
	return nil
}

// Find returns the part of o's native object that is a T: the whole, or a struct that it embeds.
func Find[T any](o Object) (part T, found bool) {
	if o.IsNil() {
		return part, false
	}
	if part, found = o.Native().(T); found {
		return part, true
	}
	if value := bind.Part(reflect.ValueOf(o.Native()), reflect.TypeFor[T]()); value.IsValid() {
		return value.Interface().(T), true
	}
	return part, false
}

// As is Find that fails if o is no T.
func As[T any](o Object) T {
	part, found := Find[T](o)
	if !found {
		Check(wrongKind(o, reflect.TypeFor[T]()))
	}
	return part
}

func wrongKind(o Object, want reflect.Type) error {
	if want.Kind() == reflect.Pointer {
		want = want.Elem()
	}
	return fmt.Errorf("%s cannot be used here: a %s is needed", o, want.Name())
}

// Do calls a method.
func (o Object) Do(method string, args ...any) Value {
	return o.linkage.result(o.otcl.Call(method, o.linkage.words(args)...))
}

// Lookup reads an instance variable, if it is set.
func (o Object) Lookup(name string) (Value, bool) {
	value, found := o.otcl.Get(name)
	return o.linkage.Value(value), found
}

// Has reports whether an instance variable is set.
func (o Object) Has(name string) bool {
	_, found := o.otcl.Get(name)
	return found
}

// Get reads an instance variable, and fails if it is not set.
func (o Object) Get(name string) Value {
	value, found := o.Lookup(name)
	if !found {
		Failf("%s has no variable %s", o, name)
	}
	return value
}

// Set writes an instance variable.
func (o Object) Set(name string, value any) { Check(o.otcl.Set(name, o.linkage.word(value))) }

// Append adds an item to the list in an instance variable, which need not be set.
func (o Object) Append(name string, item any) {
	list, _ := o.Lookup(name)
	longer, err := tcl.AppendList(list.Value, o.linkage.word(item))
	Check(err)
	o.Set(name, longer)
}

// LookupElem reads an element of an instance array, if it is set.
func (o Object) LookupElem(array, key string) (Value, bool) {
	value, found := o.otcl.Elem(array, key)
	return o.linkage.Value(value), found
}

// Elem reads an element of an instance array, and fails if it is not set.
func (o Object) Elem(array, key string) Value {
	value, found := o.LookupElem(array, key)
	if !found {
		Failf("%s has no variable %s(%s)", o, array, key)
	}
	return value
}

// SetElem writes an element of an instance array.
func (o Object) SetElem(array, key string, value any) {
	Check(o.otcl.SetElem(array, key, o.linkage.word(value)))
}
