package linkage

import (
	"fmt"
	"math"
	"reflect"
	"strings"

	"nsgo/internal/tcl"
	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
	"nsgo/registry"
)

// shadow is the native side of an OTcl object.
type shadow struct {
	object Object
	made   tcl.Pos
	class  *nativeClass
	native any // an object of the core, or a *registry.Object
	// reports each give a tracer the value of one variable that is not bound.
	reports []func()
}

// Settler is a native object that brings itself up to date before a script uses a variable or command of it.
type Settler interface {
	Settle()
}

// Destroyer is a native object with something to do when it is deleted.
type Destroyer interface {
	Destroy()
}

func (o Object) shadow() *shadow {
	s, ok := o.otcl.Native.(*shadow)
	if !ok {
		s = &shadow{object: o, made: o.linkage.scriptPosition()}
		o.otcl.Native = s
	}
	return s
}

// createShadow makes the native object of the nearest class that has one.
func (l *Linkage) createShadow(self Call, args []*tcl.Value) *tcl.Value {
	s := self.shadow()
	if s.native != nil {
		return nil
	}
	for _, class := range self.otcl.Class().Precedence() {
		if native := l.natives[class]; native != nil && native.makesObjects() {
			s.class = native
			s.create(self, args)
			break
		}
	}
	return nil
}

func (s *shadow) create(self Call, args []*tcl.Value) {
	if s.class.plugin != nil {
		if !strings.Contains(self.Class().Name(), "@") {
			self.linkage.warnIfUnpinned(s.class.plugin.Plugin)
		}
		s.native = s.class.plugin.Create(self.Name())
	} else {
		s.native = s.class.declared.New()
	}
	self.linkage.shadows[reflect.ValueOf(s.native).UnsafePointer()] = s
	for i, variable := range s.class.declarations {
		if value := self.linkage.defaultOf(self.otcl.Class(), s.class, variable); value != nil {
			s.set(i, value)
		}
	}
	if len(s.class.declarations) > 0 {
		self.otcl.Binder = s
	}
	if remote, ok := s.native.(*registry.Object); ok {
		remote.Init(stringsOf(args))
	} else if s.class.init != nil {
		if _, fits := s.class.init.run(self, args); !fits {
			Failf("new %s does not take %d arguments", self.Class().Name(), len(args))
		}
	}
}

func stringsOf(args []*tcl.Value) []string {
	words := make([]string, len(args))
	for i, arg := range args {
		words[i] = arg.String()
	}
	return words
}

// Binding returns the bound variable of this name, or nil.
func (s *shadow) Binding(name string) tcl.Binding {
	if index, bound := s.class.indexOf[name]; bound {
		return &binding{s, index}
	}
	return nil
}

// Names lists the bound variables.
func (s *shadow) Names() []string {
	names := make([]string, len(s.class.declarations))
	for i, variable := range s.class.declarations {
		names[i] = variable.Name
	}
	return names
}

func (s *shadow) get(index int) *tcl.Value {
	variable := s.class.declarations[index]
	var value pluginapi.Value
	if remote, ok := s.native.(*registry.Object); ok {
		value = remote.Get(variable.Name)
	} else {
		s.settle()
		value = s.class.variables.List[index].Get(s.native)
	}
	switch {
	case bind.IsWhole(variable.Kind):
		return tcl.Int(value.Int)
	case variable.Traced: // ns-2 shows only six digits of a traced real
		return tcl.Str(units.General(value.Real))
	}
	return Exact(value.Real)
}

// checkedValue spares every object of a class the reading of the same default.
type checkedValue struct {
	text  *tcl.Value
	value pluginapi.Value
}

func (s *shadow) set(index int, text *tcl.Value) {
	variable := s.class.declarations[index]
	last := &s.class.lastSet[index]
	if last.text != text {
		value := bind.Parse(variable.Kind, text.String())
		s.check(variable, text, value)
		*last = checkedValue{text, value}
	}
	value := last.value
	if remote, ok := s.native.(*registry.Object); ok && s.object.otcl.Binder == nil {
		remote.SetDefault(variable.Name, value)
	} else if ok {
		remote.Set(variable, value)
	} else {
		s.settle()
		s.class.variables.List[index].Set(s.native, value)
	}
}

func (s *shadow) settle() {
	if settler, ok := s.native.(Settler); ok {
		settler.Settle()
	}
}

func (s *shadow) check(variable *pb.Variable, text *tcl.Value, value pluginapi.Value) {
	if text.String() != variable.GetDefault() {
		s.object.linkage.doubtNumber(variable.Kind, text)
	}
	number := value.Real + float64(value.Int)
	if variable.Min != nil && !(number >= *variable.Min) || variable.Max != nil && !(number <= *variable.Max) {
		Failf("%s: %s cannot be %s; it must be %s%s", s.object, variable.Name, text, bounds(variable), s.object.linkage.WhereWritten(text))
	}
	if variable.Inert && value != bind.Parse(variable.Kind, variable.GetDefault()) && !s.inherits(variable) {
		s.object.linkage.Warnf("%s of %s has no effect%s", variable.Name, s.object.Class().Name(), s.object.linkage.WhereWritten(text))
	}
}

// inherits is true while the object takes a default from a superclass, where it may be meant for other objects.
func (s *shadow) inherits(variable *pb.Variable) bool {
	_, own := s.object.otcl.Class().Get(variable.Name)
	return s.object.otcl.Binder == nil && !own
}

func bounds(variable *pb.Variable) string {
	var limits []string
	if variable.Min != nil && !math.IsInf(*variable.Min, 0) {
		limits = append(limits, fmt.Sprint("at least ", *variable.Min))
	}
	if variable.Max != nil && !math.IsInf(*variable.Max, 0) {
		limits = append(limits, fmt.Sprint("at most ", *variable.Max))
	}
	return strings.Join(limits, " and ")
}

type binding struct {
	shadow *shadow
	index  int
}

func (b *binding) Get() (value *tcl.Value, err error) {
	defer b.shadow.object.linkage.rescue(&err)
	return b.shadow.get(b.index), nil
}

func (b *binding) Set(value *tcl.Value) (err error) {
	defer b.shadow.object.linkage.rescue(&err)
	b.shadow.set(b.index, value)
	return nil
}
