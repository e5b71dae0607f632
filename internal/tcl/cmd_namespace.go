package tcl

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

func namespaceSubcommands() []subcommand[Func] {
	return []subcommand[Func]{
		{"children", 0, 2, "?name? ?pattern?", namespaceChildren},
		{"code", 1, 1, "arg", func(in *Interp, args []*Value) (*Value, error) {
			return List(Str("::namespace"), Str("inscope"), Str(in.frame.namespace.name), args[0]), nil
		}},
		{"current", 0, 0, "", func(in *Interp, _ []*Value) (*Value, error) { return Str(in.frame.namespace.name), nil }},
		{"delete", 0, unlimited, "?name name...?", namespaceDelete},
		{"ensemble", 1, 1, "create", namespaceEnsemble},
		{"eval", 2, unlimited, "name arg ?arg...?", func(in *Interp, args []*Value) (*Value, error) {
			return in.evalIn(in.namespaceAt(args[0].String(), true), scriptOfWords(args[1:]))
		}},
		{"exists", 1, 1, "name", func(in *Interp, args []*Value) (*Value, error) {
			return in.Bool(in.findNamespace(args[0].String()) != nil), nil
		}},
		{"export", 0, unlimited, "?-clear? ?pattern pattern...?", namespaceExport},
		{"forget", 0, unlimited, "?pattern pattern...?", namespaceForget},
		{"import", 0, unlimited, "?-force? ?pattern pattern...?", namespaceImport},
		{"inscope", 2, unlimited, "name arg ?arg...?", onNamespace(func(in *Interp, ns *namespace, args []*Value) (*Value, error) {
			return in.evalIn(ns, Concat(args[0], List(args[1:]...)))
		})},
		{"origin", 1, 1, "name", namespaceOrigin},
		{"parent", 0, 1, "?name?", onNamespace(func(_ *Interp, ns *namespace, _ []*Value) (*Value, error) {
			if ns.parent == nil {
				return nil, nil
			}
			return Str(ns.parent.name), nil
		})},
		{"path", 0, 1, "?pathList?", namespacePath},
		{"qualifiers", 1, 1, "string", func(_ *Interp, args []*Value) (*Value, error) {
			qualifier, _ := splitQualified(args[0].String())
			return Str(strings.TrimRight(qualifier, ":")), nil
		}},
		{"tail", 1, 1, "string", func(_ *Interp, args []*Value) (*Value, error) {
			_, tail := splitQualified(args[0].String())
			return Str(tail), nil
		}},
		{"upvar", 1, unlimited, "ns ?otherVar myVar ...?", onNamespace(namespaceUpvar)},
		{"which", 1, 2, "?-command? ?-variable? name", namespaceWhich},
	}
}

func (in *Interp) findNamespace(path string) *namespace {
	homes := in.candidates(path)
	if homes[0] != nil {
		return homes[0]
	}
	return homes[1]
}

// onNamespace makes a subcommand whose first argument, if given, names a namespace.
func onNamespace(run func(in *Interp, ns *namespace, args []*Value) (*Value, error)) Func {
	return func(in *Interp, args []*Value) (*Value, error) {
		if len(args) == 0 {
			return run(in, in.frame.namespace, nil)
		}
		ns := in.findNamespace(args[0].String())
		if ns == nil {
			return nil, fmt.Errorf("namespace \"%s\" not found in \"%s\"", args[0], in.frame.namespace.name)
		}
		return run(in, ns, args[1:])
	}
}

func (in *Interp) evalIn(ns *namespace, script *Value) (*Value, error) {
	in.pushFrame(ns, []*Value{Str("namespace"), Str("eval"), Str(ns.name), script})
	result, err := in.evalBody(`in namespace eval "`+ns.name+`" script`, []*Value{script})
	if fatal := in.popFrame(); fatal != nil {
		return nil, fatal
	}
	return result, err
}

func namespaceChildren(in *Interp, args []*Value) (*Value, error) {
	return onNamespace(func(_ *Interp, ns *namespace, pattern []*Value) (*Value, error) {
		names := slices.Sorted(maps.Keys(ns.children))
		for i, name := range names {
			names[i] = ns.qualify(name)
		}
		if len(pattern) == 1 && !isAbsolute(pattern[0].String()) {
			pattern = []*Value{Str(ns.qualify(pattern[0].String()))}
		}
		return Matching(names, pattern), nil
	})(in, args)
}

func namespaceDelete(in *Interp, args []*Value) (*Value, error) {
	for _, name := range args {
		ns := in.findNamespace(name.String())
		if ns == nil || ns == in.global {
			return nil, fmt.Errorf("unknown namespace \"%s\" in namespace delete command", name)
		}
		if err := in.deleteNamespace(ns); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func (in *Interp) deleteNamespace(ns *namespace) error {
	for _, name := range slices.Sorted(maps.Keys(ns.children)) {
		if err := in.deleteNamespace(ns.children[name]); err != nil {
			return err
		}
	}
	for _, name := range ns.commandNames() {
		if command := ns.commands[name]; command != nil {
			in.DeleteCommand(command)
		}
	}
	_, tail := splitQualified(ns.name)
	delete(ns.parent.children, tail)
	return in.Clear(&ns.vars)
}

func namespacePath(in *Interp, args []*Value) (*Value, error) {
	if len(args) == 0 {
		var names []string
		for _, ns := range in.frame.namespace.path {
			names = append(names, ns.name)
		}
		return Strings(names), nil
	}
	names, err := args[0].List()
	if err != nil {
		return nil, err
	}
	path := make([]*namespace, len(names))
	for i, name := range names {
		if path[i] = in.findNamespace(name.String()); path[i] == nil {
			return nil, fmt.Errorf("namespace \"%s\" not found in \"%s\"", name, in.frame.namespace.name)
		}
	}
	in.frame.namespace.path = path
	in.epoch++
	return nil, nil
}

func namespaceEnsemble(in *Interp, args []*Value) (*Value, error) {
	ns := in.frame.namespace
	if args[0].String() != "create" || ns == in.global {
		return nil, message(`only "namespace ensemble create", inside a namespace, is supported`)
	}
	in.Register(ns.name, func(in *Interp, args []*Value) (*Value, error) {
		if len(args) < 2 {
			return nil, WrongArgs(args[0].String() + " subcommand ?arg ...?")
		}
		name, matches := choose(args[1].String(), ns.exported())
		if matches != 1 {
			return nil, unknownSubcommand(args[1].String(), ns.exported())
		}
		return in.Call(append([]*Value{Str(ns.qualify(name))}, args[2:]...)...)
	})
	return Str(ns.name), nil
}

func namespaceOrigin(in *Interp, args []*Value) (*Value, error) {
	command := in.findCommand(args[0].String())
	if command == nil {
		return nil, invalidCommand(args[0].String())
	}
	return Str(command.origin().fullName()), nil
}

func namespaceUpvar(in *Interp, ns *namespace, pairs []*Value) (*Value, error) {
	if len(pairs)%2 != 0 {
		return nil, WrongArgs("namespace upvar ns ?otherVar myVar ...?")
	}
	pairs = slices.Clone(pairs)
	for i := 0; i < len(pairs); i += 2 {
		pairs[i] = Str(ns.qualify(pairs[i].String()))
	}
	return nil, in.linkFrom(in.globalFrame, pairs)
}

func namespaceWhich(in *Interp, args []*Value) (_ *Value, err error) {
	kind, name := "-command", args[len(args)-1].String()
	if len(args) == 2 {
		if kind, err = chooseOption("option", args[0], "-command", "-variable"); err != nil {
			return nil, err
		}
	}
	qualifier, tail := splitQualified(name)
	for _, home := range in.candidates(qualifier) {
		switch {
		case home == nil:
		case kind == "-command" && home.commands[tail] != nil, kind == "-variable" && home.vars.Lookup(tail).isSet():
			return Str(home.qualify(tail)), nil
		}
	}
	return nil, nil
}
