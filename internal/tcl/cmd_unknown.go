package tcl

import "slices"

// cmdUnknown lets a unique prefix stand for a procedure or a built-in command. It
// never stands for an object: _o1 is no way to write _o12.
func cmdUnknown(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("unknown name ?arg ...?")
	}
	prefix := args[1].String()
	names := slices.DeleteFunc(in.CommandNames(), func(name string) bool {
		switch in.global.commands[name].handler.(type) {
		case Func, *Proc, *builtin:
			return false
		}
		return true
	})
	name, matches := choose(prefix, names)
	if matches != 1 || name == prefix {
		return nil, invalidCommand(prefix)
	}
	if in.OnAbbreviation != nil {
		if err := in.OnAbbreviation(prefix, name); err != nil {
			return nil, err
		}
	}
	return in.Call(append([]*Value{Str(name)}, args[2:]...)...)
}
