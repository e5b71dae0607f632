package linkage

import (
	"fmt"
	"reflect"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

// Value is a script value. Its numbers are read leniently, as ns-2's commands read them.
type Value struct {
	*tcl.Value
	linkage *Linkage
}

// Value makes a script value of a string, number, bool, Object, Value, slice of
// those, or object of the core. Nil gives the empty string.
func (l *Linkage) Value(from any) Value { return Value{l.word(from), l} }

func (l *Linkage) word(from any) *tcl.Value {
	switch from := from.(type) {
	case nil:
		return l.Interp.OrEmpty(nil)
	case *tcl.Value:
		if from == nil {
			return l.Interp.OrEmpty(nil)
		}
		return from
	case Value:
		return l.word(from.Value)
	case Object:
		if from.IsNil() {
			return l.Interp.OrEmpty(nil)
		}
		return from.otcl.Value()
	case Call:
		return l.word(from.Object)
	case string:
		return l.text(from)
	case int:
		return l.Interp.Int(int64(from))
	case int64:
		return tcl.Int(from)
	case bool:
		return l.Interp.Bool(from)
	case float64:
		return Exact(from)
	}
	switch value := reflect.ValueOf(from); value.Kind() {
	case reflect.Slice:
		items := make([]*tcl.Value, value.Len())
		for i := range items {
			items[i] = l.word(value.Index(i).Interface())
		}
		return tcl.List(items...)
	case reflect.Pointer:
		return l.word(l.ObjectOf(from))
	}
	panic(fmt.Sprintf("a %T cannot be given to a script", from))
}

func (l *Linkage) text(from string) *tcl.Value {
	if from == "" {
		return l.Interp.OrEmpty(nil)
	}
	return tcl.Str(from)
}

// Exact prints a number as ns-2's compiled code does, with %.17g.
func Exact(number float64) *tcl.Value {
	const smallestPlain, largestWhole = 1e-4, 1e15
	if whole := int64(number); float64(whole) == number && whole > 0 && whole < largestWhole {
		return tcl.Int(whole)
	}
	if number >= smallestPlain && number < largestWhole { // here Tcl prints as C does
		return tcl.FullFloat(number)
	}
	return tcl.Str(units.Exact(number))
}

func (l *Linkage) words(from []any) []*tcl.Value {
	words := make([]*tcl.Value, len(from))
	for i := range from {
		words[i] = l.word(from[i])
	}
	return words
}

func (l *Linkage) result(value *tcl.Value, err error) Value {
	Check(err)
	return l.Value(value)
}

// Spread turns values into the arguments of Do, Next, New or Call.
func Spread[T any](values []T) []any {
	args := make([]any, len(values))
	for i := range values {
		args[i] = values[i]
	}
	return args
}

// Int reads the value as C's atoi does.
func (v Value) Int() int { return units.Decimal(v.String()) }

// Float reads the value as C's atof does.
func (v Value) Float() float64 { return units.Real(v.String()) }

// Bool reads the value as a Tcl condition.
func (v Value) Bool() bool {
	truth, err := v.Value.Bool()
	Check(err)
	return truth
}

// IsEmpty reports whether the value is the empty string.
func (v Value) IsEmpty() bool { return v.Value == nil || v.String() == "" }

// List reads the value as a list.
func (v Value) List() []Value {
	items, err := v.Value.List()
	Check(err)
	list := make([]Value, len(items))
	for i, item := range items {
		list[i] = Value{item, v.linkage}
	}
	return list
}

// Lookup returns the object that the value names; it is nil if there is none.
func (v Value) Lookup() Object { return Object{v.linkage.system.ObjectOf(v.Value), v.linkage} }

// Object returns the object that the value names, and fails if there is none.
func (v Value) Object() Object {
	object := v.Lookup()
	if object.IsNil() {
		Check(v.linkage.notAnObject(v.String()))
	}
	return object
}
