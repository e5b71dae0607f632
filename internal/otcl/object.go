package otcl

import "nsgo/internal/tcl"

// Object is an OTcl object.
type Object struct {
	// Native is for the Go value that the object stands for.
	Native any
	// Binder, if set, supplies the instance variables that live in Go.
	Binder Binder

	name    *tcl.Value
	class   *Class
	asClass *Class
	command *tcl.Command
	vars    tcl.VarTable
	procs   *methodTable

	previous, next *Object // among the instances of class
	dying, dead    bool
}

// Name returns the name of the object's command.
func (o *Object) Name() string { return o.name.String() }

// Value returns the name as a Value. That of a nil Object is the empty string.
func (o *Object) Value() *tcl.Value {
	if o == nil {
		return tcl.Empty()
	}
	return o.name
}

// Class returns the class of o.
func (o *Object) Class() *Class { return o.class }

// SetClass changes the class of o.
func (o *Object) SetClass(class *Class) {
	if !o.dead {
		o.class.disown(o)
		class.adopt(o)
	}
}

// AsClass returns the class that o is, or nil if o is nil or a plain object.
func (o *Object) AsClass() *Class {
	if o == nil {
		return nil
	}
	return o.asClass
}

// IsA reports whether o is an instance of class or of a subclass of it.
func (o *Object) IsA(class *Class) bool { return o.class.inherits(class) }

// Destroyed reports whether o has been destroyed.
func (o *Object) Destroyed() bool { return o.dead }

func (o *Object) interp() *tcl.Interp { return o.class.sys.in }

// Discard removes o without calling its destroy method.
func (o *Object) Discard() error {
	if o.dead {
		return nil
	}
	o.dying, o.dead = true, true
	if o.asClass != nil {
		o.asClass.dissolve()
	}
	o.class.disown(o)
	o.interp().DeleteCommand(o.command)
	o.procs = nil
	return o.interp().Clear(&o.vars)
}

// objectCommand is an Object seen as a Tcl command.
type objectCommand Object

func (c *objectCommand) Invoke(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	o := (*Object)(c)
	if len(args) < 2 {
		return nil, wrongArgs(o, "message ?args...?")
	}
	return o.dispatch(args[1:])
}

// CommandDeleted destroys the object. Deleting a command cannot fail, so only a
// fatal error is passed on, as an interrupt.
func (c *objectCommand) CommandDeleted() {
	o := (*Object)(c)
	if o.dying {
		return
	}
	o.dying = true
	_, destroyErr := o.Call("destroy")
	for _, err := range [...]error{destroyErr, o.Discard()} {
		if tcl.IsFatal(err) {
			o.interp().Interrupt(err)
		}
	}
}

func (c *objectCommand) CommandRenamed(command *tcl.Command, name string) {
	c.command, c.name = command, tcl.Str(name)
}
