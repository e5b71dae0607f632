package tcl

import (
	"fmt"
	"maps"
	"os"
	"slices"
)

func infoSubcommands() []subcommand[Func] {
	return []subcommand[Func]{
		{"args", 1, 1, "procname", onProc(func(_ *Interp, p *Proc, _ []*Value) (*Value, error) { return Strings(p.ParamNames()), nil })},
		{"body", 1, 1, "procname", onProc(func(_ *Interp, p *Proc, _ []*Value) (*Value, error) { return Str(p.body.String()), nil })},
		{"commands", 0, 1, "?pattern?", infoCommands},
		{"complete", 1, 1, "command", func(in *Interp, args []*Value) (*Value, error) { return in.Bool(Complete(args[0].String())), nil }},
		{"default", 3, 3, "procname arg varname", onProc(func(in *Interp, p *Proc, args []*Value) (*Value, error) {
			return p.StoreDefault(in, args[0], args[1], args[2])
		})},
		{"exists", 1, 1, "varName", infoExists},
		{"functions", 0, 1, "?pattern?", func(_ *Interp, args []*Value) (*Value, error) {
			return Matching(slices.Sorted(maps.Keys(functions)), args), nil
		}},
		{"globals", 0, 1, "?pattern?", func(in *Interp, args []*Value) (*Value, error) { return Matching(in.global.vars.Names(), args), nil }},
		{"hostname", 0, 0, "", textOf(os.Hostname)},
		{"level", 0, 1, "?number?", infoLevel},
		{"locals", 0, 1, "?pattern?", func(in *Interp, args []*Value) (*Value, error) {
			return Matching(in.frame.localNames(false), args), nil
		}},
		{"nameofexecutable", 0, 0, "", textOf(os.Executable)},
		{"patchlevel", 0, 0, "", constant(patchLevel)},
		{"procs", 0, 1, "?pattern?", infoProcs},
		{"script", 0, 1, "?filename?", infoScript},
		{"sharedlibextension", 0, 0, "", constant(".so")},
		{"tclversion", 0, 0, "", constant(version)},
		{"vars", 0, 1, "?pattern?", infoVars},
	}
}

func constant(text string) Func {
	return func(*Interp, []*Value) (*Value, error) { return Str(text), nil }
}

func textOf(ask func() (string, error)) Func {
	return func(*Interp, []*Value) (*Value, error) {
		text, err := ask()
		return Str(text), err
	}
}

func onProc(run func(in *Interp, p *Proc, args []*Value) (*Value, error)) Func {
	return func(in *Interp, args []*Value) (*Value, error) {
		if command := in.findCommand(args[0].String()); command != nil {
			if p, ok := command.origin().handler.(*Proc); ok {
				return run(in, p, args)
			}
		}
		return nil, fmt.Errorf("\"%s\" isn't a procedure", args[0])
	}
}

func infoExists(in *Interp, args []*Value) (*Value, error) {
	ref := refOf(args[0])
	v := in.lookup(ref, false)
	if !ref.IsElement && v.Elements() != nil {
		return in.Bool(true), nil
	}
	value, err := in.Peek(v, ref.Name)
	if IsFatal(err) {
		return nil, err
	}
	return in.Bool(value != nil), nil
}

func infoLevel(in *Interp, args []*Value) (*Value, error) {
	if len(args) == 0 {
		return in.Int(int64(in.frame.level)), nil
	}
	level, err := args[0].Int()
	if err != nil {
		return nil, err
	}
	if level <= 0 {
		level += int64(in.frame.level)
	}
	f := in.frameOfLevel(int(level))
	if f == nil || level == 0 {
		return nil, fmt.Errorf("bad level \"%s\"", args[0])
	}
	return List(f.words...), nil
}

func infoScript(in *Interp, args []*Value) (*Value, error) {
	if len(args) == 1 {
		in.scriptFile = args[0].String()
	}
	return Str(in.scriptFile), nil
}

// visible lists what matches an optional pattern, which may name a namespace.
func (in *Interp) visible(pattern []*Value, withGlobal bool, namesIn func(*namespace) []string) *Value {
	if len(pattern) == 1 {
		if qualifier, tail := splitQualified(pattern[0].String()); qualifier != "" {
			var found []string
			if home := in.findNamespace(qualifier); home != nil {
				for _, name := range namesIn(home) {
					if Match(tail, name, false) {
						found = append(found, home.qualify(name))
					}
				}
			}
			return Strings(found)
		}
	}
	names := namesIn(in.frame.namespace)
	if withGlobal && in.frame.namespace != in.global {
		names = HashOrder(append(names, namesIn(in.global)...))
	}
	return Matching(names, pattern)
}

func (ns *namespace) commandNames() []string { return slices.Sorted(maps.Keys(ns.commands)) }

func infoCommands(in *Interp, args []*Value) (*Value, error) {
	if len(args) == 1 && in.frame.namespace.commands[args[0].String()] != nil {
		return List(args[0]), nil // the usual question, and there may be a million objects
	}
	return in.visible(args, true, (*namespace).commandNames), nil
}

func infoProcs(in *Interp, args []*Value) (*Value, error) {
	return in.visible(args, false, func(ns *namespace) []string {
		return slices.DeleteFunc(ns.commandNames(), func(name string) bool {
			_, isProc := ns.commands[name].origin().handler.(*Proc)
			return !isProc
		})
	}), nil
}

func infoVars(in *Interp, args []*Value) (*Value, error) {
	if in.InProcedure() && (len(args) == 0 || !refOf(args[0]).qualified) {
		return Matching(in.frame.localNames(true), args), nil
	}
	return in.visible(args, true, func(ns *namespace) []string { return ns.vars.Names() }), nil
}

func (f *frame) localNames(withLinks bool) (names []string) {
	add := func(name string, v *Var) {
		if v.isSet() || withLinks && v.link != nil {
			names = append(names, name)
		}
	}
	for i := range f.slots {
		add(f.layout.names[i], &f.slots[i])
	}
	for e := range f.overflow.all() {
		add(e.name, &e.Var)
	}
	return names
}
