package bind

import (
	"fmt"
	"reflect"
	"unsafe"
)

// Func is a Go function that a script calls. Its first parameter is the
// object, and it returns an optional result and an optional error.
type Func struct {
	value  reflect.Value
	params []reflect.Type // after the object; a variadic one is given by its element
	spread bool
}

// FuncOf checks the shape of run.
func FuncOf(run any) (Func, error) {
	value := reflect.ValueOf(run)
	if value.Kind() != reflect.Func || value.Type().NumIn() == 0 || value.Type().NumOut() > 2 {
		return Func{}, fmt.Errorf("a command must be a method or a func that takes the object first, not %T", run)
	}
	t := value.Type()
	f := Func{value: value, spread: t.IsVariadic(), params: make([]reflect.Type, t.NumIn()-1)}
	for i := range f.params {
		f.params[i] = t.In(i + 1)
	}
	if last := len(f.params) - 1; f.spread {
		f.params[last] = f.params[last].Elem()
	}
	return f, nil
}

// Params lists the types of the parameters after the object.
func (f Func) Params() []reflect.Type { return f.params }

// Takes reports whether the function accepts n arguments after the object.
func (f Func) Takes(n int) bool { return n == len(f.params) || f.spread && n >= len(f.params)-1 }

// Receiver finds the first argument in object: object itself, or a struct
// that it embeds. The result is not valid if there is none.
func (f Func) Receiver(object any) reflect.Value {
	return Part(reflect.ValueOf(object), f.value.Type().In(0))
}

// Part finds in a pointer to a struct the part of type want: the whole, or an embedded struct.
func Part(pointer reflect.Value, want reflect.Type) reflect.Value {
	if !pointer.IsValid() || pointer.Type().AssignableTo(want) {
		return pointer
	}
	if pointer.Kind() != reflect.Pointer || pointer.Elem().Kind() != reflect.Struct {
		return reflect.Value{}
	}
	structure := pointer.Elem().Type()
	for i := range structure.NumField() {
		if field := structure.Field(i); field.Anonymous && field.Type.Kind() == reflect.Struct {
			inner := reflect.NewAt(field.Type, unsafe.Add(pointer.UnsafePointer(), field.Offset))
			if found := Part(inner, want); found.IsValid() {
				return found
			}
		}
	}
	return reflect.Value{}
}

// Call runs the function with n arguments, each made by convert.
func (f Func) Call(receiver reflect.Value, n int, convert func(i int, want reflect.Type) (any, error)) (result any, err error) {
	const usualMost = 8 // a constant size stays on the stack
	args := append(make([]reflect.Value, 0, usualMost), receiver)
	for i := range n {
		want := f.params[min(i, len(f.params)-1)]
		arg, err := convert(i, want)
		if err != nil {
			return nil, err
		}
		switch value := reflect.ValueOf(arg); {
		case arg == nil:
			args = append(args, reflect.Zero(want))
		case value.Type() == want:
			args = append(args, value)
		default:
			args = append(args, value.Convert(want))
		}
	}
	for _, out := range f.value.Call(args) {
		if out.Type() == reflect.TypeFor[error]() {
			err, _ = out.Interface().(error)
		} else {
			result = out.Interface()
		}
	}
	return result, err
}

// ReceiverType is the type of the first parameter.
func (f Func) ReceiverType() reflect.Type { return f.value.Type().In(0) }
