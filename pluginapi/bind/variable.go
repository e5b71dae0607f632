// Package bind ties the fields and methods of Go objects to the variables and
// commands that scripts see (manual sections 3.4.2 to 3.4.4).
//
// A variable is declared once, in the tag of its field:
//
//	limit int     `ns:"limit_=50,min=0" help:"most packets queued"`
//	delay float64 `ns:"delay_=100ms,time" help:"propagation delay"`
//	count int     `ns:"npkts_" help:"packets received"`
//
// After the name comes the class default, if it has one, and then options:
// time or bandwidth for a float64 with units, min=N and max=N, also=NAME for a
// second name, and inert for a variable that is accepted but has no effect.
// A field may be a float64, int, int64, bool, TracedInt or TracedReal; it need
// not be exported. Fields of embedded and nested structs count too.
package bind

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unsafe"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

type storage uint8

const (
	inFloat storage = iota
	inInt
	inInt64
	inBool
	inTracedInt
	inTracedReal
)

// Variable is a field that scripts can read and write.
type Variable struct {
	*pb.Variable
	offset  uintptr
	storage storage
}

// Variables are the bound variables of one struct type.
type Variables struct {
	List   []*Variable
	byName map[string]*Variable
}

// Find returns the variable with this name, or nil.
func (vs *Variables) Find(name string) *Variable { return vs.byName[name] }

// Declarations lists the variables for a manifest.
func (vs *Variables) Declarations() []*pb.Variable {
	list := make([]*pb.Variable, len(vs.List))
	for i, v := range vs.List {
		list[i] = v.Variable
	}
	return list
}

// VariablesOf reads the declarations in the struct that object points to.
// Where a name is declared twice, the later field holds.
func VariablesOf(object any) (*Variables, error) {
	pointer := reflect.TypeOf(object)
	if pointer == nil || pointer.Kind() != reflect.Pointer || pointer.Elem().Kind() != reflect.Struct {
		return nil, fmt.Errorf("an object must be a pointer to a struct, not %T", object)
	}
	vs := &Variables{byName: map[string]*Variable{}}
	return vs, vs.collect(pointer.Elem(), 0)
}

func (vs *Variables) collect(structure reflect.Type, base uintptr) error {
	for i := range structure.NumField() {
		field := structure.Field(i)
		var err error
		if tag, bound := field.Tag.Lookup("ns"); bound {
			if err = vs.declare(field, tag, base); err != nil {
				err = fmt.Errorf("field %s of %s: %w", field.Name, structure, err)
			}
		} else if field.Type.Kind() == reflect.Struct {
			err = vs.collect(field.Type, base+field.Offset)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (vs *Variables) declare(field reflect.StructField, tag string, base uintptr) error {
	first, options, _ := strings.Cut(tag, ",")
	name, initial, hasDefault := strings.Cut(first, "=")
	v := &Variable{Variable: &pb.Variable{Name: name, Help: field.Tag.Get("help")}, offset: base + field.Offset}
	if hasDefault {
		v.Default = &initial
	}
	if err := v.chooseStorage(field.Type); err != nil {
		return err
	}
	vs.add(v)
	for option := range strings.SplitSeq(options, ",") {
		key, value, _ := strings.Cut(option, "=")
		switch key {
		case "":
		case "time":
			v.Kind = pb.Variable_TIME
		case "bandwidth":
			v.Kind = pb.Variable_BANDWIDTH
		case "inert":
			v.Inert = true
		case "also":
			twin := &pb.Variable{Name: value, Kind: v.Kind, Default: v.Default, Help: "another name for " + name}
			vs.add(&Variable{twin, v.offset, v.storage})
		case "min", "max":
			bound, err := strconv.ParseFloat(value, 64)
			if err != nil {
				return fmt.Errorf("%s needs a number, not %q", key, value)
			}
			if key == "min" {
				v.Min = &bound
			} else {
				v.Max = &bound
			}
		default:
			return fmt.Errorf("%q is no option of an ns tag", option)
		}
	}
	if isReal := v.storage == inFloat || v.storage == inTracedReal; isReal == IsWhole(v.Kind) {
		return fmt.Errorf("a %s must be a float64", strings.ToLower(v.Kind.String()))
	}
	return nil
}

func (vs *Variables) add(v *Variable) {
	if earlier := vs.byName[v.Name]; earlier != nil {
		for i := range vs.List {
			if vs.List[i] == earlier {
				vs.List[i] = v
			}
		}
	} else {
		vs.List = append(vs.List, v)
	}
	vs.byName[v.Name] = v
}

func (v *Variable) chooseStorage(t reflect.Type) error {
	switch {
	case t == reflect.TypeFor[TracedInt]():
		v.storage, v.Kind, v.Traced = inTracedInt, pb.Variable_INTEGER, true
	case t == reflect.TypeFor[TracedReal]():
		v.storage, v.Traced = inTracedReal, true
	case t.Kind() == reflect.Float64:
		v.storage = inFloat
	case t.Kind() == reflect.Int:
		v.storage, v.Kind = inInt, pb.Variable_INTEGER
	case t.Kind() == reflect.Int64:
		v.storage, v.Kind = inInt64, pb.Variable_INTEGER
	case t.Kind() == reflect.Bool:
		v.storage, v.Kind = inBool, pb.Variable_BOOL
	default:
		return fmt.Errorf("a %s cannot be a script variable; use float64, int, int64, bool, TracedInt or TracedReal", t)
	}
	return nil
}

// IsWhole reports whether values of a kind travel in Value.Int, not Value.Real.
func IsWhole(kind pb.Variable_Kind) bool {
	return kind == pb.Variable_INTEGER || kind == pb.Variable_BOOL
}

// Parse reads text as a value of a kind.
func Parse(kind pb.Variable_Kind, text string) pluginapi.Value {
	switch kind {
	case pb.Variable_INTEGER:
		return pluginapi.Value{Int: units.Integer(text)}
	case pb.Variable_BOOL:
		return pluginapi.Value{Int: units.Bool(text)}
	case pb.Variable_TIME:
		return pluginapi.Value{Real: units.Time(text)}
	case pb.Variable_BANDWIDTH:
		return pluginapi.Value{Real: units.Bandwidth(text)}
	}
	return pluginapi.Value{Real: units.Real(text)}
}

// field finds the variable in object, which has the type that it was read from.
func (v *Variable) field(object any) unsafe.Pointer {
	return unsafe.Add(reflect.ValueOf(object).UnsafePointer(), v.offset)
}

// Get reads the variable of object. An int shows only its low 32 bits, as in ns-2.
func (v *Variable) Get(object any) (value pluginapi.Value) {
	switch field := v.field(object); v.storage {
	case inFloat:
		value.Real = *(*float64)(field)
	case inInt:
		value.Int = int64(int32(*(*int)(field)))
	case inInt64:
		value.Int = *(*int64)(field)
	case inBool:
		if *(*bool)(field) {
			value.Int = 1
		}
	case inTracedInt:
		value.Int = int64((*TracedInt)(field).Get())
	case inTracedReal:
		value.Real = (*TracedReal)(field).Get()
	}
	return value
}

// Set writes the variable of object. An int keeps 32 bits, as in ns-2.
func (v *Variable) Set(object any, value pluginapi.Value) {
	switch field := v.field(object); v.storage {
	case inFloat:
		*(*float64)(field) = value.Real
	case inInt:
		*(*int)(field) = int(int32(value.Int))
	case inInt64:
		*(*int64)(field) = value.Int
	case inBool:
		*(*bool)(field) = value.Int != 0
	case inTracedInt:
		(*TracedInt)(field).Set(int(int32(value.Int)))
	case inTracedReal:
		(*TracedReal)(field).Set(value.Real)
	}
}

// Watch calls changed now, and after each change of a traced variable of
// object, in place of any earlier watcher. It reports whether v is traced.
func (v *Variable) Watch(object any, changed func()) bool {
	switch field := v.field(object); v.storage {
	case inTracedInt:
		(*TracedInt)(field).changed = changed
	case inTracedReal:
		(*TracedReal)(field).changed = changed
	default:
		return false
	}
	changed()
	return true
}
