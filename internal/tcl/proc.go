package tcl

import (
	"fmt"
	"slices"
	"strings"
)

// Proc is a procedure written in Tcl.
type Proc struct {
	params   []Param
	implicit int // leading locals that the caller fills, such as OTcl's self
	required int
	variadic bool
	body     *Value
	parsed   *script
	layout   layout
	home     *namespace
}

// Param is a formal parameter. Default is nil if it has none.
type Param struct {
	Name    string
	Default *Value
}

// NewProc makes a procedure of the global namespace. The locals named by implicit
// come before its parameters, and Call gives them their values.
func (in *Interp) NewProc(params, body *Value, implicit ...string) (*Proc, error) {
	specs, err := in.SyntaxList(params)
	if err != nil {
		return nil, err
	}
	// A body of its own keeps the tree's caches from being shared with other procedures.
	p := &Proc{implicit: len(implicit), body: Str(body.String()), home: in.global}
	p.layout.slots = make(map[string]int)
	for _, name := range implicit {
		p.layout.add(name)
	}
	for i, spec := range specs {
		param, err := parseParam(spec)
		if err != nil {
			return nil, err
		}
		p.params = append(p.params, param)
		first, repeated := p.layout.slots[param.Name]
		if p.layout.add(param.Name); repeated {
			p.layout.slots[param.Name] = first
		}
		if p.variadic = i == len(specs)-1 && param.Name == "args"; !p.variadic && param.Default == nil {
			p.required = i + 1
		}
	}
	return p, nil
}

func parseParam(spec *Value) (Param, error) {
	fields, err := spec.List()
	switch {
	case err != nil:
		return Param{}, err
	case len(fields) > 2:
		return Param{}, fmt.Errorf("too many fields in argument specifier \"%s\"", spec)
	case len(fields) == 0 || fields[0].String() == "":
		return Param{}, message("argument with no name")
	}
	param := Param{Name: fields[0].String()}
	if ParseName(param.Name).IsElement {
		return Param{}, fmt.Errorf("formal parameter \"%s\" is an array element", param.Name)
	}
	if strings.Contains(param.Name, "::") {
		return Param{}, fmt.Errorf("formal parameter \"%s\" is not a simple name", param.Name)
	}
	if len(fields) == 2 {
		param.Default = fields[1]
	}
	return param, nil
}

// Params returns the formal parameters, which the caller must not change.
func (p *Proc) Params() []Param { return p.params }

// ParamNames returns the names of the formal parameters.
func (p *Proc) ParamNames() []string { return p.layout.names[p.implicit : p.implicit+len(p.params)] }

// Body returns the text of the body.
func (p *Proc) Body() *Value { return p.body }

// Invoke calls p as a command.
func (p *Proc) Invoke(in *Interp, args []*Value) (*Value, error) { return p.call(in, args) }

// Call runs p under name, with the values of its implicit locals and its arguments.
// Error reports name the call by name and the last implicit value.
func (p *Proc) Call(in *Interp, name *Value, implicit, args []*Value) (*Value, error) {
	words := in.Borrow(1 + len(implicit) + len(args))
	words[0] = name
	copy(words[1:], implicit)
	for i, arg := range args {
		words[1+len(implicit)+i] = in.OrEmpty(arg)
	}
	result, err := p.call(in, words)
	in.GiveBack(words)
	return result, err
}

// call runs p, and then any command that it left to tailcall. The first word
// names it; the rest fill its locals.
func (p *Proc) call(in *Interp, words []*Value) (*Value, error) {
	result, err := p.run(in, words)
	for {
		tail, ok := err.(*tailcall)
		if !ok {
			return result, err
		}
		if tail.proc == nil {
			return in.Call(tail.words...)
		}
		result, err = tail.proc.run(in, tail.words)
	}
}

// tailcall is the command that takes the place of a procedure. It is the error that run ends with.
type tailcall struct {
	words []*Value
	proc  *Proc // what words[0] names, if that is a procedure
}

func (*tailcall) Error() string { return "tailcall" }

func cmdTailcall(in *Interp, args []*Value) (*Value, error) {
	if !in.InProcedure() {
		return nil, message("tailcall can only be called from a proc, lambda or method")
	}
	if in.frame.tail = nil; len(args) > 1 {
		tail := &tailcall{words: slices.Clone(args[1:])}
		if command := in.CommandOf(args[1]); command != nil {
			if tail.proc, _ = command.handler.(*Proc); tail.proc == nil {
				tail.words[0] = Str(command.fullName())
			}
		}
		in.frame.tail = tail
	}
	in.returning = pendingReturn{value: in.empty, level: 1}
	return nil, ErrReturn
}

func (p *Proc) run(in *Interp, words []*Value) (*Value, error) {
	args := words[1:]
	if given := len(args) - p.implicit; given < p.required || given > len(p.params) && !p.variadic {
		return nil, &misfitCall{WrongArgs(p.usage(words[0])), p.body, len(args) - p.implicit}
	}
	if err := in.Descend(); err != nil {
		return nil, err
	}
	if p.parsed == nil {
		p.parsed = in.parse(p.body.String())
	}
	f := in.pushFrame(p.home, words)
	f.layout, f.slots = &p.layout, in.locals.push(len(p.layout.names))
	p.bind(in, f.slots, args)
	result, err := in.runScript(p.parsed, false)
	tail := f.tail
	if fatal := in.popFrame(); fatal != nil {
		err = fatal
	}
	in.Ascend()
	switch err {
	case nil:
		return result, nil
	case ErrReturn:
		if tail != nil {
			return nil, tail
		}
		return in.finishReturn()
	}
	return nil, p.failed(in, words, err)
}

func (p *Proc) bind(in *Interp, slots []Var, args []*Value) {
	fixed := p.implicit + len(p.params)
	if p.variadic {
		fixed--
		if slots[fixed].value = in.empty; len(args) > fixed {
			slots[fixed].value = List(args[fixed:]...)
		}
	}
	for i := range fixed {
		if i < len(args) {
			slots[i].value = args[i]
		} else {
			slots[i].value = p.params[i-p.implicit].Default
		}
	}
}

func (p *Proc) failed(in *Interp, words []*Value, err error) error {
	if err == ErrBreak || err == ErrContinue {
		err = &Error{Message: err.Error(), Pos: in.jumpPosition()}
	}
	if e, ok := err.(*Error); ok {
		name := words[0].String()
		leaveBody(e, `procedure "`+name+`"`, p.parsed.text)
		if p.implicit > 0 {
			name += " " + words[p.implicit].String()
		}
		if in.IsFromFile(p.body) { // the procedures of the library mean nothing to a user
			e.Stack = append(e.Stack, StackFrame{name, in.Position()})
		}
	}
	return err
}

func (p *Proc) usage(name *Value) string {
	words := append([]string{List(name).String()}, p.layout.names[:p.implicit]...)
	for i, param := range p.params {
		switch {
		case param.Default != nil:
			words = append(words, "?"+param.Name+"?")
		case p.variadic && i == len(p.params)-1:
			words = append(words, "?arg ...?")
		default:
			words = append(words, param.Name)
		}
	}
	return strings.Join(words, " ")
}

// StoreDefault does the work of `info default` for p, which is called name.
func (p *Proc) StoreDefault(in *Interp, name, param, variable *Value) (*Value, error) {
	for _, candidate := range p.params {
		if candidate.Name == param.String() {
			return in.Bool(candidate.Default != nil), in.SetVarOf(variable, candidate.Default)
		}
	}
	return nil, fmt.Errorf("procedure \"%s\" doesn't have an argument \"%s\"", name, param)
}
