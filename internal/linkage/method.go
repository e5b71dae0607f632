package linkage

import (
	"fmt"
	"reflect"
	"strings"

	"nsgo/core"
	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/internal/tcl/stdlib"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

// Method is a method written in Go.
type Method struct {
	Name string
	Args string // for the usage message: "node ?port?"
	// Run is a Raw, or any func. Its first parameter is the object: an Object,
	// a Call, or its native object or a struct that this embeds. The others may
	// be string, int, float64, bool, Value, Object, *stdlib.Channel, *Output or a
	// native type, and the last may be variadic. It may return anything that
	// Linkage.Value takes, and an error. Several methods may share a name if
	// they take different numbers of arguments.
	Run any
}

// Raw is a method that reads its own arguments, which spares the cost of reflection.
type Raw = func(self Call, args []*tcl.Value) *tcl.Value

// overloads are the methods of one name.
type overloads struct {
	methods []Method
	funcs   []bind.Func // made on first use
}

func groupByName(methods []Method) map[string]*overloads {
	groups := make(map[string]*overloads, len(methods))
	for _, method := range methods {
		if groups[method.Name] == nil {
			groups[method.Name] = &overloads{}
		}
		groups[method.Name].methods = append(groups[method.Name].methods, method)
	}
	return groups
}

func (l *Linkage) method(group *overloads) otcl.Method {
	return func(c *otcl.Call, args []*tcl.Value) (result *tcl.Value, err error) {
		defer l.rescue(&err)
		self := Call{Object{c.Self, l}, c}
		result, fits := group.run(self, args)
		if !fits {
			return nil, group.usage(self.Object)
		}
		return result, nil
	}
}

func (group *overloads) run(self Call, args []*tcl.Value) (result *tcl.Value, fits bool) {
	if raw, ok := group.methods[0].Run.(Raw); ok {
		return raw(self, args), true
	}
	if result, fits := callDirectly(group.methods[0].Run, self, args); fits {
		return result, true
	}
	for len(group.funcs) < len(group.methods) {
		f, err := bind.FuncOf(group.methods[len(group.funcs)].Run)
		Check(err)
		group.funcs = append(group.funcs, f)
	}
	for _, f := range group.funcs {
		if f.Takes(len(args)) {
			return self.linkage.callFunc(f, receiverOf(f, self), args), true
		}
	}
	return nil, false
}

// callDirectly spares the commonest shapes of method the cost of reflection, which is most of making a node.
func callDirectly(run any, self Call, args []*tcl.Value) (result *tcl.Value, fits bool) {
	l := self.linkage
	switch run := run.(type) {
	case func(Object):
		if fits = len(args) == 0; fits {
			run(self.Object)
		}
	case func(Object) Value:
		if fits = len(args) == 0; fits {
			result = run(self.Object).Value
		}
	case func(Object) int:
		if fits = len(args) == 0; fits {
			result = l.Interp.Int(int64(run(self.Object)))
		}
	case func(Object) string:
		if fits = len(args) == 0; fits {
			result = l.text(run(self.Object))
		}
	case func(Object, int) int:
		if fits = len(args) == 1; fits {
			result = l.Interp.Int(int64(run(self.Object, l.integer(Value{args[0], l}))))
		}
	case func(Object, string, string):
		if fits = len(args) == 2; fits {
			run(self.Object, args[0].String(), args[1].String())
		}
	case func(Object, Object, ...Value):
		if fits = len(args) == 1; fits {
			run(self.Object, Value{args[0], l}.Object())
		}
	case func(Call, Object):
		if fits = len(args) == 1; fits {
			run(self, Value{args[0], l}.Object())
		}
	case func(Object, Object):
		if fits = len(args) == 1; fits {
			run(self.Object, Value{args[0], l}.Object())
		}
	case func(Object, Value, Value):
		if fits = len(args) == 2; fits {
			run(self.Object, Value{args[0], l}, Value{args[1], l})
		}
	}
	return result, fits
}

func receiverOf(f bind.Func, self Call) reflect.Value {
	switch f.ReceiverType() {
	case reflect.TypeFor[Object]():
		return reflect.ValueOf(self.Object)
	case reflect.TypeFor[Call]():
		return reflect.ValueOf(self)
	}
	receiver := f.Receiver(self.Native())
	if !receiver.IsValid() && self.Native() == nil {
		Failf("%s is not fully made: its init must call $self next", self.Object)
	} else if !receiver.IsValid() {
		Check(wrongKind(self.Object, f.ReceiverType()))
	}
	return receiver
}

func (l *Linkage) callFunc(f bind.Func, receiver reflect.Value, args []*tcl.Value) *tcl.Value {
	result, err := f.Call(receiver, len(args), func(i int, want reflect.Type) (any, error) {
		return l.argument(Value{args[i], l}, want)
	})
	Check(err)
	return l.word(result)
}

func (l *Linkage) argument(arg Value, want reflect.Type) (any, error) {
	switch want {
	case reflect.TypeFor[Value]():
		return arg, nil
	case reflect.TypeFor[Object]():
		return arg.Object(), nil
	case reflect.TypeFor[*Output]():
		return l.Output(arg.String()), nil
	case reflect.TypeFor[*stdlib.Channel]():
		return l.Channels.Lookup(arg.String())
	case reflect.TypeFor[core.Receiver]():
		if arg.String() == "0" { // ns-2's way to say "no target"
			return nil, nil
		}
	}
	switch want.Kind() {
	case reflect.String:
		return arg.String(), nil
	case reflect.Int:
		return l.integer(arg), nil
	case reflect.Float64:
		return arg.Number(pb.Variable_REAL), nil
	case reflect.Bool:
		return units.Bool(arg.String()) != 0, nil
	}
	object := arg.Object()
	part := bind.Part(reflect.ValueOf(object.Native()), want)
	if !part.IsValid() {
		return nil, wrongKind(object, want)
	}
	return part.Interface(), nil
}

func (l *Linkage) integer(arg Value) int {
	l.doubtNumber(pb.Variable_INTEGER, arg.Value)
	return arg.Int()
}

func (group *overloads) usage(self Object) error {
	forms := make([]string, len(group.methods))
	for i, method := range group.methods {
		forms[i] = fmt.Sprintf("%q", strings.Join(strings.Fields(self.Name()+" "+method.Name+" "+method.Args), " "))
	}
	return fmt.Errorf("wrong # args: should be %s", strings.Join(forms, " or "))
}

// Define gives this one object a method, as `$object proc` does.
func (o Object) Define(method Method) {
	o.otcl.Define(method.Name, o.linkage.method(&overloads{methods: []Method{method}}))
}

// Proc defines a global command. The first parameter of its Run is the *Linkage.
func (l *Linkage) Proc(proc Method) {
	l.Interp.Register(proc.Name, func(_ *tcl.Interp, args []*tcl.Value) (result *tcl.Value, err error) {
		defer l.rescue(&err)
		f, err := bind.FuncOf(proc.Run)
		Check(err)
		if !f.Takes(len(args) - 1) {
			return nil, tcl.WrongArgs(strings.TrimSpace(proc.Name + " " + proc.Args))
		}
		return l.callFunc(f, reflect.ValueOf(l), args[1:]), nil
	})
}
