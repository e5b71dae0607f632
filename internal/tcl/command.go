package tcl

import (
	"maps"
	"slices"
)

// Func implements a command. args[0] is its name, and the slice is valid only
// during the call. A nil result is the empty string.
type Func func(in *Interp, args []*Value) (*Value, error)

// Invoke calls f.
func (f Func) Invoke(in *Interp, args []*Value) (*Value, error) { return f(in, args) }

// Handler implements a command that has state. If it has a method
// CommandDeleted(), that is called when the command is deleted or replaced.
type Handler interface {
	Invoke(in *Interp, args []*Value) (*Value, error)
}

// Command is a handler under one name. Renaming makes a new Command, so that a
// cached one is valid for as long as it is not deleted.
type Command struct {
	handler Handler
	name    string
	home    *namespace
	deleted bool
}

// Handler returns what implements c.
func (c *Command) Handler() Handler { return c.handler }

// builtin is a command that can specialise the statements that call it.
type builtin struct {
	Func
	// compile returns nil if words are not of a form it handles.
	compile func(in *Interp, words []word) inlineFunc
}

// Register defines or replaces a command. The name is relative to the global namespace.
func (in *Interp) Register(name string, fn Func) { in.RegisterHandler(name, fn) }

// RegisterHandler is Register for a command with state.
func (in *Interp) RegisterHandler(name string, handler Handler) *Command {
	qualifier, tail := splitQualified(name)
	return in.define(in.global.descend(qualifier, true), tail, handler)
}

func (in *Interp) define(home *namespace, name string, handler Handler) *Command {
	if old := home.commands[name]; old != nil {
		in.DeleteCommand(old)
	}
	command := &Command{handler: handler, name: name, home: home}
	home.commands[name] = command
	if home != in.global || home.path != nil {
		in.epoch++ // it may hide a global command
	}
	return command
}

// DeleteCommand removes a command, unless it is gone already.
func (in *Interp) DeleteCommand(command *Command) {
	if command.deleted {
		return
	}
	if watcher, ok := command.handler.(interface{ CommandDeleted() }); ok {
		watcher.CommandDeleted()
	}
	in.unlink(command)
}

func (in *Interp) unlink(command *Command) {
	if command.deleted {
		return
	}
	command.deleted = true
	delete(command.home.commands, command.name)
	if _, inlined := command.handler.(*builtin); inlined {
		in.epoch++
	}
}

// CommandNames returns the sorted names of the global commands.
func (in *Interp) CommandNames() []string { return slices.Sorted(maps.Keys(in.global.commands)) }

// Command returns the command that name means in the current namespace, or nil.
func (in *Interp) Command(name string) *Command { return in.findCommand(name) }

// CommandOf is Command with the answer cached in name.
func (in *Interp) CommandOf(name *Value) *Command {
	if in.frame.namespace != in.global || in.global.path != nil {
		return in.findCommand(name.String())
	}
	if command, ok := name.rep.(*Command); ok && !command.deleted {
		return command
	}
	command := in.findCommand(name.String())
	if command != nil {
		name.rep = command
	}
	return command
}

func (in *Interp) findCommand(name string) *Command {
	if command := in.frame.namespace.commands[name]; command != nil {
		return command
	}
	for _, home := range in.frame.namespace.path {
		if command := home.commands[name]; command != nil {
			return command
		}
	}
	qualifier, tail := splitQualified(name)
	for _, home := range in.candidates(qualifier) {
		if home != nil && home.commands[tail] != nil {
			return home.commands[tail]
		}
	}
	if in.OnMissing != nil && in.OnMissing(tail) {
		return in.findCommand(name)
	}
	return nil
}

func (c *Command) fullName() string { return c.home.qualify(c.name) }
