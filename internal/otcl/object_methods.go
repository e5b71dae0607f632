package otcl

import (
	"errors"
	"fmt"
	"strings"

	"nsgo/internal/tcl"
)

func (sys *System) defineObjectMethods() {
	object := sys.objectClass
	object.Define("alloc", allocator(sys.newObject))
	object.DefineInst("init", objectInit)
	object.DefineInst("destroy", objectDestroy)
	object.DefineInst("class", objectClass)
	object.DefineInst("info", objectInfo)
	object.DefineInst("proc", objectProc)
	object.DefineInst("next", objectNext)
	object.DefineInst("set", objectSet)
	object.DefineInst("unset", objectUnset)
	object.DefineInst("instvar", objectInstvar)
	object.DefineInst("array", objectArray)
}

// objectInit treats its arguments as pairs of a method, with an optional dash, and one argument.
func objectInit(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args)%2 != 0 {
		return nil, errors.New("uneven number of args")
	}
	for i := 0; i < len(args); i += 2 {
		name := strings.TrimPrefix(args[i].String(), "-")
		if _, err := c.Self.Call(name, args[i+1]); err != nil {
			return nil, fmt.Errorf("%w during {%s} {%s} {%s}", err, c.Self.Name(), name, args[i+1])
		}
	}
	return nil, nil
}

func objectDestroy(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) != 0 {
		return nil, wrongArgs(c.Self, "destroy")
	}
	return nil, c.Self.Discard()
}

func objectClass(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) != 1 {
		return nil, wrongArgs(c.Self, "class <class>")
	}
	class, err := c.Self.class.sys.classArgument(args[0])
	if err != nil {
		return nil, err
	}
	c.Self.SetClass(class)
	return nil, nil
}

func (sys *System) classArgument(name *tcl.Value) (*Class, error) {
	class, err := sys.FindClass(name.String())
	if class == nil && err == nil {
		err = expected("a class", name)
	}
	return class, err
}

func objectProc(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	m, err := scriptedMethod(c, args)
	if err != nil {
		return nil, err
	}
	c.Self.setProc(args[0].String(), m)
	return nil, nil
}

// scriptedMethod reads "name args body". No arguments and no body mean removal, and give nil.
func scriptedMethod(c *Call, args []*tcl.Value) (*method, error) {
	if len(args) != 3 {
		return nil, wrongArgs(c.Self, c.Method+" name args body")
	}
	if args[1].String() == "" && args[2].String() == "" {
		return nil, nil
	}
	proc, err := c.Interp.NewProc(args[1], args[2], "self", "class", "proc")
	if err != nil {
		return nil, err
	}
	return &method{proc: proc}, nil
}

// objectNext learns which method is running from the variables class and proc, as OTcl does.
func objectNext(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	sys := c.Self.class.sys
	className, classErr := c.Interp.GetVarOf(sys.classVar)
	name, procErr := c.Interp.GetVarOf(sys.procVar)
	if classErr != nil || procErr != nil {
		return nil, errors.New("no executing proc")
	}
	var after *Class
	if className.String() != "" {
		if after = sys.ObjectOf(className).AsClass(); after == nil {
			return nil, expected("a class", className)
		}
	}
	return c.Self.callAfter(after, name.String(), args)
}

func objectSet(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) > 2 && c.Self.Class().sys.OnLongSet != nil && c.Self.Class().sys.OnLongSet(c.Self, args[2:]) {
		args = args[:2]
	}
	switch len(args) {
	case 1:
		return c.Self.Read(args[0].String())
	case 2:
		return c.Self.assign(args[0], args[1])
	}
	return nil, wrongArgs(c.Self, "set var ?value?")
}

func objectUnset(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 0 {
		return nil, wrongArgs(c.Self, "unset ?vars?")
	}
	for _, name := range args {
		if err := c.Self.remove(tcl.ParseName(name.String())); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func objectInstvar(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 0 {
		return nil, wrongArgs(c.Self, "instvar ?vars?")
	}
	if !c.Interp.InProcedure() {
		return nil, errors.New("no instvar in global :: scope")
	}
	for _, spec := range args {
		if err := c.Self.linkVariable(spec); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// linkVariable links a local to an instance variable. spec is a name, or a name and an alias.
func (o *Object) linkVariable(spec *tcl.Value) error {
	inner, local := spec, spec
	if !isBareWord(spec.String()) {
		names, err := spec.List()
		if err != nil {
			return err
		}
		if len(names) != 1 && len(names) != 2 {
			return expected("?inst/local? or ?inst? ?local?", spec)
		}
		if inner, local = names[0], names[len(names)-1]; local.String() == "" {
			return nil
		}
	}
	name := tcl.ParseName(inner.String())
	target, err := o.variable(name.Base, true).Select(name, "access")
	if err != nil {
		return err
	}
	return o.interp().Link(local, target)
}

func isBareWord(s string) bool {
	for i := range len(s) {
		if c := s[i]; c <= ' ' || c == '{' || c == '"' || c == '\\' {
			return false
		}
	}
	return s != ""
}

func objectArray(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) < 2 {
		return nil, tcl.WrongArgs(c.Self.Name() + " self class proc opt ary ?arg ...?")
	}
	name := args[1].String()
	result, err := c.Interp.Array(c.Self.variable(name, true), args)
	c.Self.vars.Prune(name)
	return result, err
}
