// Package otcl is OTcl, the object system of ns scripts (ns manual, chapter 3):
// classes with multiple inheritance, per-object procedures and instance variables.
// Methods may be written in Tcl or in Go, and either kind can replace or call the other.
package otcl

import "nsgo/internal/tcl"

// System is the object system of one interpreter.
type System struct {
	// OnMissingClass is tried when a script names an unknown class as a
	// superclass or class. It returns nil if there is no such class.
	OnMissingClass func(name string) (*Class, error)
	// BeforeListing is called before a script is told the instances of a class.
	BeforeListing func(class *Class)
	// OnLongSet is told of a set with words after the value, and reports whether to ignore them.
	OnLongSet func(object *Object, extra []*tcl.Value) bool
	// OnNewVariable is told of a variable that set has made. It is Unread until anything else uses it.
	OnNewVariable func(object *Object, name *tcl.Value, variable *tcl.Var)

	in          *tcl.Interp
	objectClass *Class
	classClass  *Class
	epoch       uint64 // changes with any instproc or superclass
	names       map[string]*tcl.Value
	classVar    *tcl.Value
	procVar     *tcl.Value
}

// Install adds the classes Object and Class to an interpreter.
func Install(in *tcl.Interp) *System {
	sys := &System{in: in, epoch: 1, names: map[string]*tcl.Value{}, classVar: tcl.Str("class"), procVar: tcl.Str("proc")}
	sys.objectClass, sys.classClass = &Class{sys: sys}, &Class{sys: sys}
	sys.objectClass.attach(sys.newObject("Object", sys.classClass))
	sys.classClass.attach(sys.newObject("Class", sys.classClass))
	sys.classClass.link([]*Class{sys.objectClass})
	sys.defineObjectMethods()
	sys.defineClassMethods()
	for _, root := range [...]*Class{sys.objectClass, sys.classClass} {
		root.procs.markPrimitive()
		root.instprocs.markPrimitive()
	}
	return sys
}

// Interp returns the interpreter that sys is installed in.
func (sys *System) Interp() *tcl.Interp { return sys.in }

// Object returns the named object, or nil.
func (sys *System) Object(name string) *Object { return objectBehind(sys.in.Command(name)) }

// ObjectOf is Object with the answer cached in name.
func (sys *System) ObjectOf(name *tcl.Value) *Object {
	if name == nil {
		return nil
	}
	return objectBehind(sys.in.CommandOf(name))
}

func objectBehind(command *tcl.Command) *Object {
	if command == nil {
		return nil
	}
	handler, _ := command.Handler().(*objectCommand)
	return (*Object)(handler)
}

// Class returns the named class, or nil.
func (sys *System) Class(name string) *Class { return sys.Object(name).AsClass() }

// FindClass is Class, but tries OnMissingClass before it gives up.
func (sys *System) FindClass(name string) (*Class, error) {
	if class := sys.Class(name); class != nil || sys.OnMissingClass == nil {
		return class, nil
	}
	return sys.OnMissingClass(name)
}

// DefineClass makes a class, replacing any command of that name. With no
// superclasses it inherits from Object.
func (sys *System) DefineClass(name string, supers ...*Class) *Class {
	class := sys.newClass(name, sys.classClass)
	if len(supers) > 0 {
		class.link(supers)
	}
	return class
}

// Allocate makes an instance of class without calling init, replacing any command of that name.
func (sys *System) Allocate(name string, class *Class) *Object {
	if class.inherits(sys.classClass) {
		return sys.newClass(name, class).Object
	}
	return sys.newObject(name, class)
}

func (sys *System) newObject(name string, class *Class) *Object {
	o := &Object{name: tcl.Str(name)}
	o.command = sys.in.RegisterHandler(name, (*objectCommand)(o))
	class.adopt(o)
	return o
}

func (sys *System) newClass(name string, metaclass *Class) *Class {
	class := &Class{sys: sys}
	class.attach(sys.newObject(name, metaclass))
	class.link([]*Class{sys.objectClass})
	return class
}

// intern returns the one Value for a method name, which keeps its lookup cached.
func (sys *System) intern(name string) *tcl.Value {
	v := sys.names[name]
	if v == nil {
		v = tcl.Str(name)
		sys.names[name] = v
	}
	return v
}
