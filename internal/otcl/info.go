package otcl

import (
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

func objectInfo(c *Call, args []*tcl.Value) (*tcl.Value, error) {
	o := c.Self
	if len(args) == 0 {
		return nil, wrongArgs(o, "info <opt> ?args?")
	}
	switch option, rest := args[0].String(), args[1:]; option {
	case "class":
		return relation(c, args, o.class.name, o.IsA)
	case "vars":
		return listing(c, args, o.VarNames())
	case "commands", "procs", "args", "body", "default":
		return o.procs.info(c, "", option, rest)
	}
	return nil, expected("an info option", args[0])
}

func classInfo(c *Call, class *Class, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 0 {
		return objectInfo(c, args)
	}
	switch option, rest := args[0].String(), args[1:]; option {
	case "superclass":
		return relation(c, args, tcl.Strings(namesOf(class.supers)), class.inherits)
	case "subclass":
		isSubclass := func(other *Class) bool { return other.inherits(class) }
		return relation(c, args, tcl.Strings(namesOf(class.Subclasses())), isSubclass)
	case "heritage":
		return listing(c, args, namesOf(class.Precedence()[1:]))
	case "instances":
		if class.sys.BeforeListing != nil {
			class.sys.BeforeListing(class)
		}
		return listing(c, args, namesOf(class.Instances()))
	case "instcommands", "instprocs", "instargs", "instbody", "instdefault":
		return class.instprocs.info(c, "inst", strings.TrimPrefix(option, "inst"), rest)
	}
	return objectInfo(c, args)
}

func namesOf[T interface{ Name() string }](items []T) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = item.Name()
	}
	return names
}

// relation answers an option that lists related classes or, given a class, tests it.
func relation(c *Call, args []*tcl.Value, related *tcl.Value, test func(*Class) bool) (*tcl.Value, error) {
	switch len(args) {
	case 1:
		return related, nil
	case 2:
		class, err := c.Self.class.sys.classArgument(args[1])
		if err != nil {
			return nil, err
		}
		return c.Interp.Bool(test(class)), nil
	}
	return nil, wrongArgs(c.Self, "info "+args[0].String()+" ?class?")
}

func listing(c *Call, args []*tcl.Value, names []string) (*tcl.Value, error) {
	if len(args) > 2 {
		return nil, wrongArgs(c.Self, "info "+args[0].String()+" ?pat?")
	}
	return tcl.Matching(names, args[1:]), nil
}

// info answers the options about methods. prefix is "inst" for a class's instprocs.
func (t *methodTable) info(c *Call, prefix, option string, args []*tcl.Value) (*tcl.Value, error) {
	if option == "commands" || option == "procs" {
		return listing(c, append([]*tcl.Value{tcl.Str(prefix + option)}, args...), t.names(option == "procs"))
	}
	usage, wanted := "info "+prefix+option+" <"+prefix+"proc>", 1
	if option == "default" {
		usage, wanted = usage+" <arg> <var>", 3
	}
	if len(args) != wanted {
		return nil, wrongArgs(c.Self, usage)
	}
	m := t.get(args[0].String())
	if m == nil || m.proc == nil {
		return nil, expected("a tcl method name", args[0])
	}
	switch option {
	case "args":
		return tcl.Strings(m.proc.ParamNames()), nil
	case "body":
		return m.proc.Body(), nil
	}
	return m.proc.StoreDefault(c.Interp, args[0], args[1], args[2])
}

// names lists the methods in OTcl's order. Those that Go code adds to the
// library's classes count as procs, because in ns-2 they are written in Tcl.
func (t *methodTable) names(procsOnly bool) []string {
	if t == nil {
		return nil
	}
	return slices.DeleteFunc(tcl.HashOrder(t.order), func(name string) bool {
		return procsOnly && t.byName[name].primitive
	})
}

// markPrimitive records that the methods defined so far are OTcl's own commands.
func (t *methodTable) markPrimitive() {
	for name, m := range t.byName {
		m.primitive = name != "array" && name != "unknown"
	}
}
