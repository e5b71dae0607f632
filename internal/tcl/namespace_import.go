package tcl

import (
	"fmt"
	"slices"
)

func namespaceExport(in *Interp, args []*Value) (*Value, error) {
	ns := in.frame.namespace
	if len(args) == 0 {
		return Strings(ns.exports), nil
	}
	if args[0].String() == "-clear" {
		ns.exports, args = nil, args[1:]
	}
	for _, pattern := range args {
		ns.exports = append(ns.exports, pattern.String())
	}
	return nil, nil
}

func (ns *namespace) exported() []string {
	return slices.DeleteFunc(ns.commandNames(), func(name string) bool {
		return !slices.ContainsFunc(ns.exports, func(pattern string) bool { return Match(pattern, name, false) })
	})
}

// imported is a command of another namespace. It follows a redefinition there.
type imported struct {
	from *namespace
	name string
}

func (i imported) Invoke(in *Interp, args []*Value) (*Value, error) {
	command := i.from.commands[i.name]
	if command == nil {
		return nil, invalidCommand(args[0].String())
	}
	if command = command.origin(); command.isImported() {
		return nil, invalidCommand(args[0].String())
	}
	return command.handler.Invoke(in, args)
}

func (c *Command) origin() *Command {
	for range defaultMaxDepth { // renaming can close a chain of imports into a ring
		i, ok := c.handler.(imported)
		if !ok || i.from.commands[i.name] == nil {
			break
		}
		c = i.from.commands[i.name]
	}
	return c
}

func (c *Command) isImported() bool {
	_, ok := c.handler.(imported)
	return ok
}

func (ns *namespace) importedNames() []string {
	return slices.DeleteFunc(ns.commandNames(), func(name string) bool { return !ns.commands[name].isImported() })
}

func namespaceForget(in *Interp, args []*Value) (*Value, error) {
	ns := in.frame.namespace
	for _, pattern := range args {
		qualifier, tail := splitQualified(pattern.String())
		for _, name := range ns.importedNames() {
			command := ns.commands[name]
			if Match(tail, name, false) && (qualifier == "" || command.handler.(imported).from == in.findNamespace(qualifier)) {
				in.DeleteCommand(command)
			}
		}
	}
	return nil, nil
}

func namespaceImport(in *Interp, args []*Value) (*Value, error) {
	if len(args) == 0 {
		return Strings(in.frame.namespace.importedNames()), nil
	}
	force := args[0].String() == "-force"
	if force {
		args = args[1:]
	}
	for _, pattern := range args {
		qualifier, tail := splitQualified(pattern.String())
		from, into := in.findNamespace(qualifier), in.frame.namespace
		if from == nil || from == into {
			return nil, fmt.Errorf("unknown namespace in import pattern \"%s\"", pattern)
		}
		for _, name := range from.exported() {
			switch old := into.commands[name]; {
			case !Match(tail, name, false), old != nil && old.origin() == from.commands[name].origin():
			case old != nil && !force:
				return nil, fmt.Errorf("can't import command \"%s\": already exists", name)
			default:
				in.define(into, name, imported{from, name})
			}
		}
	}
	return nil, nil
}
