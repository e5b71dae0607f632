package otcl

import (
	"errors"
	"fmt"
	"slices"

	"nsgo/internal/tcl"
)

func (sys *System) defineClassMethods() {
	class := sys.classClass
	class.Define("alloc", allocator(func(name string, metaclass *Class) *Object {
		return sys.newClass(name, metaclass).Object
	}))
	class.DefineInst("create", onClass(classCreate))
	class.DefineInst("superclass", onClass(classSuperclass))
	class.DefineInst("instproc", onClass(classInstproc))
	class.DefineInst("info", onClass(classInfo))
	class.DefineInst("unknown", classUnknown)
}

// onClass makes a method that only a class can receive.
func onClass(fn func(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error)) Method {
	return func(c *Call, args []*tcl.Value) (*tcl.Value, error) {
		if c.Self.asClass == nil {
			return nil, fmt.Errorf("type check failed: %s is not of type Class", c.Self.Name())
		}
		return fn(c, c.Self.asClass, args)
	}
}

func allocator(allocate func(name string, class *Class) *Object) Method {
	return onClass(func(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error) {
		if len(args) == 0 {
			return nil, wrongArgs(c.Self, "alloc <obj> ?args?")
		}
		allocate(args[0].String(), class)
		return nil, nil
	})
}

// classCreate allocates with the nearest per-object alloc among the ancestors, then calls init.
func classCreate(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 0 {
		return nil, wrongArgs(c.Self, "create <obj> ?args?")
	}
	ancestors := class.Precedence()
	nearest := slices.IndexFunc(ancestors, func(a *Class) bool { return a.procs.get("alloc") != nil })
	if nearest < 0 {
		return nil, errors.New("no reachable alloc")
	}
	if _, err := ancestors[nearest].procs.get("alloc").invoke(c.Self, args); err != nil {
		return nil, err
	}
	o := class.sys.ObjectOf(args[0])
	if o == nil {
		return nil, errors.New("couldn't find result of alloc")
	}
	if o.class != class {
		o.SetClass(class)
	}
	if _, err := o.Call("init", args[1:]...); err != nil {
		return nil, err
	}
	return args[0], nil
}

// classUnknown lets `Class name` stand for `Class create name`.
func classUnknown(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) > 0 && args[0].String() == "create" {
		return nil, fmt.Errorf("%s: unable to dispatch create", c.Self.Name())
	}
	return c.Self.Call("create", args...)
}

func classSuperclass(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) != 1 {
		return nil, wrongArgs(c.Self, "superclass <classes>")
	}
	names, err := args[0].List()
	if err != nil {
		return nil, err
	}
	var supers []*Class
	for _, name := range names {
		super, err := class.sys.FindClass(name.String())
		switch {
		case err != nil:
			return nil, err
		case super == nil:
			return nil, expected("a list of classes", args[0])
		case slices.ContainsFunc(supers, super.inherits):
			return nil, expected("classes in dependence order", args[0])
		case super.inherits(class):
			return nil, expected("a cycle-free graph", args[0])
		}
		supers = append(supers, super)
	}
	class.link(supers)
	return nil, nil
}

func classInstproc(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error) {
	m, err := scriptedMethod(c, args)
	if err != nil {
		return nil, err
	}
	class.setInstproc(args[0].String(), m)
	return nil, nil
}
