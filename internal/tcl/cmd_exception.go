package tcl

import (
	"fmt"
	"slices"
)

func cmdError(_ *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 || len(args) > 4 {
		return nil, WrongArgs("error message ?errorInfo? ?errorCode?")
	}
	e := &Error{Message: args[1].String()}
	if len(args) > 2 && args[2].String() != "" {
		e.trail.start, e.last = args[2].String(), &statement{}
	}
	if len(args) > 3 {
		e.Code = args[3]
	}
	return nil, e
}

func cmdThrow(_ *Interp, args []*Value) (*Value, error) {
	if len(args) != 3 {
		return nil, WrongArgs("throw type message")
	}
	return nil, &Error{Message: args[2].String(), Code: args[1]}
}

func parseCode(v *Value) (Code, error) {
	if i := slices.Index([]string{"ok", "error", "return", "break", "continue"}, v.String()); i >= 0 {
		return Code(i), nil
	}
	n, err := v.Int()
	if err != nil {
		return 0, fmt.Errorf("bad completion code \"%s\": must be ok, error, return, break, continue, or an integer", v)
	}
	return Code(n), nil
}

func cmdReturn(in *Interp, args []*Value) (*Value, error) {
	r := pendingReturn{value: in.empty, level: 1}
	options := args[1:]
	if last := len(options) - 1; last%2 == 0 {
		r.value, options = options[last], options[:last]
	}
	if err := r.apply(options, 0); err != nil {
		return nil, err
	}
	if in.returning = r; r.level == 0 {
		return in.complete()
	}
	return nil, ErrReturn
}

func (r *pendingReturn) apply(options []*Value, depth int) (err error) {
	if depth == MaxListDepth {
		return ErrListTooDeep
	}
	for i := 0; i < len(options) && err == nil; i += 2 {
		switch value := options[i+1]; options[i].String() {
		case "-code":
			r.code, err = parseCode(value)
		case "-level":
			level, invalid := value.Int()
			if r.level = int(level); invalid != nil || level < 0 {
				err = fmt.Errorf("bad -level value: expected non-negative integer but got \"%s\"", value)
			}
		case "-errorcode":
			r.errorCode = value
		case "-errorinfo":
			r.errorInfo = value
		case "-options":
			more, invalid := value.List()
			if invalid != nil || len(more)%2 != 0 {
				return fmt.Errorf("expected dict but got \"%s\"", value)
			}
			err = r.apply(more, depth+1)
		default:
			r.options = append(r.options, options[i], value)
		}
	}
	return err
}

// outcome is how a script ended, as catch and try see it.
type outcome struct {
	code      Code
	result    *Value
	failure   *Error
	returning pendingReturn
	err       error // to pass it on
}

// attempt evaluates a script. Only what no script may catch comes back as an error.
func (in *Interp) attempt(script *Value) (outcome, error) {
	result, err := in.Eval(script)
	if IsFatal(err) {
		return outcome{}, err
	}
	o := outcome{result: in.OrEmpty(result), err: err}
	switch e := err.(type) {
	case Code:
		if o.code = e; e == ErrReturn {
			o.returning, o.result = in.returning, in.returning.value
		}
	case *Error:
		o.code, o.failure, o.result = codeError, e, Str(e.Message)
		// Like Tcl, it carries on if a script has made arrays of these.
		_, _ = in.Write(in.global.vars.Create("errorInfo"), Name{Base: "errorInfo"}, e.info())
		_, _ = in.Write(in.global.vars.Create("errorCode"), Name{Base: "errorCode"}, e.code())
	}
	return o, nil
}

// resume ends the running command the way the script ended.
func (o *outcome) resume(in *Interp) (*Value, error) {
	if o.code == ErrReturn {
		in.returning = o.returning
	}
	return o.result, o.err
}

func (o *outcome) options(script *Value) *Value {
	code, level := o.code, 0
	if code == ErrReturn {
		code, level = o.returning.code, o.returning.level
	}
	pairs := append(slices.Clone(o.returning.options), Str("-code"), Int(int64(code)), Str("-level"), Int(int64(level)))
	if e := o.failure; e != nil {
		pairs = append(pairs, Str("-errorcode"), e.code(), Str("-errorinfo"), e.info(),
			Str("-errorline"), Int(int64(e.lineIn(script.String()))))
	}
	return ListOf(pairs)
}

// store sets the optional result and options variables.
func (o *outcome) store(in *Interp, script *Value, names []*Value) (err error) {
	if len(names) > 0 {
		err = in.SetVarOf(names[0], o.result)
	}
	if len(names) > 1 && err == nil {
		err = in.SetVarOf(names[1], o.options(script))
	}
	return err
}

func cmdCatch(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 || len(args) > 4 {
		return nil, WrongArgs("catch script ?resultVarName? ?optionVarName?")
	}
	o, err := in.attempt(args[1])
	if err == nil {
		err = o.store(in, args[1], args[2:])
	}
	return in.Int(int64(o.code)), err
}

// tryHandler is an on or trap clause.
type tryHandler struct {
	code      Code
	errorCode []*Value // a prefix
	names     []*Value
	body      *Value
}

func (h tryHandler) takes(o *outcome) bool {
	if h.code != o.code || len(h.errorCode) == 0 {
		return h.code == o.code
	}
	actual, _ := o.failure.code().List()
	return len(actual) >= len(h.errorCode) &&
		slices.EqualFunc(actual[:len(h.errorCode)], h.errorCode, func(a, b *Value) bool { return a.String() == b.String() })
}

func parseTry(words []*Value) (handlers []tryHandler, finally *Value, err error) {
	for ; len(words) > 0; words = words[4:] {
		kind, err := chooseOption("handler type", words[0], "finally", "on", "trap")
		switch {
		case err != nil:
			return nil, nil, err
		case kind == "finally" && len(words) == 2:
			return handlers, words[1], nil
		case kind == "finally" || len(words) < 4:
			return nil, nil, fmt.Errorf("wrong # args to %s clause", kind)
		}
		h := tryHandler{code: codeError, body: words[3]}
		if kind == "on" {
			h.code, err = parseCode(words[1])
		} else {
			h.errorCode, err = words[1].List()
		}
		if err == nil {
			h.names, err = words[2].List()
		}
		if err != nil {
			return nil, nil, err
		}
		handlers = append(handlers, h)
	}
	return handlers, nil, nil
}

func cmdTry(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("try body ?handler ...? ?finally script?")
	}
	handlers, finally, err := parseTry(args[2:])
	if err != nil {
		return nil, err
	}
	o, err := in.attempt(args[1])
	if i := slices.IndexFunc(handlers, func(h tryHandler) bool { return h.takes(&o) }); err == nil && i >= 0 {
		for i < len(handlers)-1 && handlers[i].body.String() == "-" {
			i++
		}
		if err = o.store(in, args[1], handlers[i].names); err == nil {
			o, err = in.attempt(handlers[i].body)
		}
	}
	if err == nil && finally != nil {
		_, err = in.eval(finally, true)
	}
	if err != nil {
		return nil, err
	}
	return o.resume(in)
}
