package otcl

import (
	"fmt"
	"slices"

	"nsgo/internal/tcl"
)

// Method is a method written in Go. args holds neither the object nor the method
// name, and is valid only during the call. A nil result is the empty string.
type Method func(c *Call, args []*tcl.Value) (*tcl.Value, error)

// Call describes a running Go method. It is reused, so it must not be changed or kept.
type Call struct {
	Self   *Object
	Interp *tcl.Interp
	Method string

	owner *Class // nil for a per-object method
}

// Next calls the method that this one overrides. If there is none it returns the empty string.
func (c *Call) Next(args ...*tcl.Value) (*tcl.Value, error) {
	return c.Self.callAfter(c.owner, c.Method, args)
}

// method is either fn or proc.
type method struct {
	fn        Method
	proc      *tcl.Proc
	name      *tcl.Value
	owner     *Class // nil for a per-object method
	spareCall *Call  // nil while it is in use

	primitive bool // built into OTcl, so not listed among procs
}

type methodTable struct {
	byName map[string]*method
	order  []string // of definition
}

func (t *methodTable) get(name string) *method {
	if t == nil {
		return nil
	}
	return t.byName[name]
}

// set defines a method, or removes it if m is nil.
func (t *methodTable) set(name string, m *method) {
	if t.byName[name] != nil {
		delete(t.byName, name)
		t.order = slices.DeleteFunc(t.order, func(other string) bool { return other == name })
	}
	if m == nil {
		return
	}
	if t.byName == nil {
		t.byName = map[string]*method{}
	}
	m.name = tcl.Str(name)
	t.byName[name] = m
	t.order = append(t.order, name)
}

// resolution is what a method name means for the instances of one class.
type resolution struct {
	class   *Class
	epoch   uint64
	method  *method
	unknown *method // used when method is nil
}

func (c *Class) resolve(name *tcl.Value) *resolution {
	if r, ok := name.Rep().(*resolution); ok && r.class == c && r.epoch == c.sys.epoch {
		return r
	}
	if c.resolvedEpoch != c.sys.epoch {
		c.resolved, c.resolvedEpoch = map[string]*resolution{}, c.sys.epoch
	}
	r := c.resolved[name.String()]
	if r == nil {
		r = &resolution{class: c, epoch: c.sys.epoch, method: c.lookupAfter(nil, name.String())}
		if r.method == nil {
			r.unknown = c.lookupAfter(nil, "unknown")
		}
		// `Class name` sends every new object's name as a method, so the cache needs a bound.
		const maxResolved = 1024
		if len(c.resolved) < maxResolved {
			c.resolved[name.String()] = r
		}
	}
	name.SetRep(r)
	return r
}

// lookupAfter searches the precedence order past the class after, or all of it if that is nil.
func (c *Class) lookupAfter(after *Class, name string) *method {
	for _, class := range c.Precedence() {
		if after == nil {
			if m := class.instprocs.byName[name]; m != nil {
				return m
			}
		} else if class == after {
			after = nil
		}
	}
	return nil
}

// Define defines a method of o alone.
func (o *Object) Define(name string, fn Method) { o.setProc(name, &method{fn: fn}) }

func (o *Object) setProc(name string, m *method) {
	if o.procs == nil {
		o.procs = &methodTable{}
	}
	o.procs.set(name, m)
}

func (o *Object) find(name string) *method {
	if m := o.procs.get(name); m != nil {
		return m
	}
	return o.class.resolve(o.class.sys.intern(name)).method
}

// Responds reports whether o has the method, not counting unknown.
func (o *Object) Responds(method string) bool { return o.find(method) != nil }

// Scripted reports whether calling the method on o would run Tcl rather than Go.
func (o *Object) Scripted(method string) bool {
	m := o.find(method)
	return m != nil && m.proc != nil
}

// Call calls a method as a script would. The result is never nil without an error.
func (o *Object) Call(method string, args ...*tcl.Value) (*tcl.Value, error) {
	if o.dead {
		return nil, &tcl.UnknownCommandError{Name: o.Name()}
	}
	in := o.interp()
	if err := in.Descend(); err != nil {
		return nil, err
	}
	words := in.Borrow(1 + len(args))
	words[0] = o.class.sys.intern(method)
	for i, arg := range args {
		words[1+i] = in.OrEmpty(arg)
	}
	result, err := o.dispatch(words)
	in.GiveBack(words)
	in.Ascend()
	return in.OrEmpty(result), err
}

// dispatch calls the method words[0] with the remaining words.
func (o *Object) dispatch(words []*tcl.Value) (*tcl.Value, error) {
	if o.procs != nil {
		if m := o.procs.get(words[0].String()); m != nil {
			return m.invoke(o, words[1:])
		}
	}
	r := o.class.resolve(words[0])
	if r.method != nil {
		return r.method.invoke(o, words[1:])
	}
	if m := o.procs.get("unknown"); m != nil {
		return m.invoke(o, words)
	}
	if r.unknown != nil {
		return r.unknown.invoke(o, words)
	}
	return nil, &UnknownMethodError{o, words[0].String()}
}

func (o *Object) callAfter(after *Class, name string, args []*tcl.Value) (result *tcl.Value, err error) {
	if m := o.class.lookupAfter(after, name); m != nil {
		result, err = m.invoke(o, args)
	}
	return o.interp().OrEmpty(result), err
}

func (m *method) invoke(o *Object, args []*tcl.Value) (*tcl.Value, error) {
	in := o.interp()
	if m.proc != nil {
		class := in.OrEmpty(nil)
		if m.owner != nil {
			class = m.owner.name
		}
		return m.proc.Call(in, o.name, []*tcl.Value{o.name, class, m.name}, args)
	}
	call := m.spareCall
	if m.spareCall = nil; call == nil {
		call = &Call{Interp: in, Method: m.name.String(), owner: m.owner}
	}
	call.Self = o
	result, err := m.fn(call, args)
	m.spareCall = call
	return result, err
}

// UnknownMethodError is the cause of the error for a method that an object lacks.
type UnknownMethodError struct {
	Object *Object
	Method string
}

func (e *UnknownMethodError) Error() string {
	return fmt.Sprintf("%s: unable to dispatch method %s", e.Object.Name(), e.Method)
}

func wrongArgs(o *Object, usage string) error {
	return fmt.Errorf("wrong # args: should be {%s %s}", o.Name(), usage)
}

func expected(what string, got *tcl.Value) error {
	return fmt.Errorf("expected %s but got %s", what, got)
}
