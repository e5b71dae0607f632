package tcl

import "fmt"

// interpSubcommands are the parts of interp that concern the one interpreter there is.
func interpSubcommands() []subcommand[Func] {
	return []subcommand[Func]{
		{"alias", 2, unlimited, "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?", interpAlias},
		{"recursionlimit", 1, 2, "path ?newlimit?", interpRecursionLimit},
	}
}

func checkInterpPath(path *Value) error {
	if path.String() != "" {
		return fmt.Errorf("could not find interpreter \"%s\"", path)
	}
	return nil
}

// alias is a command that stands for the first words of another.
type alias struct{ prefix []*Value }

func (a *alias) Invoke(in *Interp, args []*Value) (*Value, error) {
	return in.Call(append(a.prefix[:len(a.prefix):len(a.prefix)], args[1:]...)...)
}

func interpAlias(in *Interp, args []*Value) (*Value, error) {
	for i := 0; i < min(len(args), 3); i += 2 {
		if err := checkInterpPath(args[i]); err != nil {
			return nil, err
		}
	}
	if len(args) > 3 {
		in.RegisterHandler(args[1].String(), &alias{append([]*Value{}, args[3:]...)})
		return args[1], nil
	}
	if command := in.findCommand(args[1].String()); command != nil {
		if a, ok := command.handler.(*alias); ok && len(args) == 2 {
			return List(a.prefix...), nil
		} else if ok {
			in.DeleteCommand(command)
			return nil, nil
		}
	}
	if len(args) == 2 {
		return nil, nil
	}
	return nil, fmt.Errorf("alias \"%s\" not found", args[1])
}

func interpRecursionLimit(in *Interp, args []*Value) (*Value, error) {
	if err := checkInterpPath(args[0]); err != nil {
		return nil, err
	}
	if len(args) == 2 {
		limit, err := args[1].Int()
		if err != nil {
			return nil, err
		}
		if limit <= 0 {
			return nil, message("recursion limit must be > 0")
		}
		in.maxDepth = int(min(limit, maxNesting))
	}
	return Int(int64(in.maxDepth)), nil
}
