package tcl

import (
	"fmt"
	"strings"
	"time"
)

func scriptOfWords(words []*Value) *Value {
	if len(words) == 1 {
		return words[0]
	}
	return Concat(words...)
}

// evalBody evaluates words, joined, as the body that errorInfo calls what.
func (in *Interp) evalBody(what string, words []*Value) (*Value, error) {
	body := scriptOfWords(words)
	result, err := in.evalNested(body)
	if _, failed := err.(*Error); failed {
		leaveBody(err, what, body.String())
	}
	return result, err
}

func cmdEval(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("eval arg ?arg ...?")
	}
	return in.evalBody(`"eval" body`, args[1:])
}

func cmdUplevel(in *Interp, args []*Value) (*Value, error) {
	const usage = "uplevel ?level? command ?arg ...?"
	if len(args) < 2 {
		return nil, WrongArgs(usage)
	}
	f, given, err := in.frameAt(args[1])
	if err != nil {
		return nil, err
	}
	if args = args[1:]; given {
		args = args[1:]
	}
	if len(args) == 0 {
		return nil, WrongArgs(usage)
	}
	current := in.frame
	in.frame = f
	defer func() { in.frame = current }()
	return in.evalBody(`"uplevel" body`, args)
}

func cmdSource(in *Interp, args []*Value) (*Value, error) {
	// The encoding is recognised from the bytes.
	if len(args) != 2 && (len(args) != 4 || args[1].String() != "-encoding") {
		return nil, WrongArgs("source ?-encoding name? fileName")
	}
	return in.EvalFile(args[len(args)-1].String())
}

func cmdTime(in *Interp, args []*Value) (_ *Value, err error) {
	count := int64(1)
	if len(args) < 2 || len(args) > 3 {
		return nil, WrongArgs("time command ?count?")
	}
	if len(args) == 3 {
		count, err = args[2].Int()
	}
	start := time.Now()
	for i := int64(0); i < count && err == nil; i++ {
		_, err = in.eval(args[1], true)
	}
	spent := time.Since(start).Microseconds()
	each := Int(spent)
	if count > 1 {
		each = Float(float64(spent) / float64(count))
	}
	return Str(each.String() + " microseconds per iteration"), err
}

func cmdSubst(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("subst ?-nobackslashes? ?-nocommands? ?-novariables? string")
	}
	off := map[string]bool{}
	for _, arg := range args[1 : len(args)-1] {
		option, err := chooseOption("switch", arg, "-nobackslashes", "-nocommands", "-novariables")
		if err != nil {
			return nil, err
		}
		off[option] = true
	}
	var out strings.Builder
	for p := in.newParser(args[len(args)-1].String()); !p.done(); {
		switch c := p.text[p.at]; {
		case c == '\\' && !off["-nobackslashes"]:
			text, length := backslash(p.text[p.at:])
			out.WriteString(text)
			p.at += length
		case c == '[' && !off["-nocommands"], c == '$' && !off["-novariables"] && p.atVariable():
			value, err := in.substituteNext(&p)
			if err == ErrBreak {
				return Str(out.String()), nil
			} else if err != nil {
				return nil, err
			}
			if out.Len()+len(value.String()) > MaxStringBytes {
				return nil, ErrStringTooLong
			}
			out.WriteString(value.String())
		default:
			out.WriteByte(c)
			p.at++
		}
	}
	return Str(out.String()), nil
}

func (in *Interp) substituteNext(p *parser) (*Value, error) {
	w, err := p.substitution()
	if err != nil {
		return nil, err
	}
	switch value, err := in.substitute(&w); err {
	case ErrContinue:
		return nil, nil
	case ErrReturn:
		return in.returning.value, nil
	default:
		return value, err
	}
}

// homeFor finds where a new command of this name belongs.
func (in *Interp) homeFor(name string) (home *namespace, tail string) {
	qualifier, tail := splitQualified(name)
	return in.namespaceAt(qualifier, false), tail
}

func cmdProc(in *Interp, args []*Value) (*Value, error) {
	if len(args) != 4 {
		return nil, WrongArgs("proc name args body")
	}
	home, tail := in.homeFor(args[1].String())
	if home == nil {
		return nil, fmt.Errorf("can't create procedure \"%s\": unknown namespace", args[1])
	}
	p, err := in.NewProc(args[2], args[3])
	if err != nil {
		return nil, err
	}
	p.home = home
	in.define(home, tail, p)
	return nil, nil
}

func cmdApply(in *Interp, args []*Value) (*Value, error) {
	if len(args) < 2 {
		return nil, WrongArgs("apply lambdaExpr ?arg ...?")
	}
	p, ok := args[1].rep.(*Proc)
	if !ok {
		parts, err := args[1].List()
		if err != nil || len(parts) < 2 || len(parts) > 3 {
			return nil, fmt.Errorf("can't interpret \"%s\" as a lambda expression", args[1])
		}
		if p, err = in.NewProc(parts[0], parts[1]); err != nil {
			return nil, err
		}
		if len(parts) == 3 {
			if p.home = in.global.descend(parts[2].String(), false); p.home == nil {
				return nil, fmt.Errorf("namespace \"%s\" not found", parts[2])
			}
		}
		args[1].SetRep(p)
	}
	return p.Call(in, args[0], nil, args[2:])
}

func cmdRename(in *Interp, args []*Value) (*Value, error) {
	if len(args) != 3 {
		return nil, WrongArgs("rename oldName newName")
	}
	if in.findCommand(args[1].String()) == nil && in.OnUnknown != nil {
		if _, err := in.OnUnknown(args[1].String()); err != nil {
			return nil, err
		}
	}
	old, name := in.findCommand(args[1].String()), args[2].String()
	switch {
	case old == nil && name == "":
		return nil, fmt.Errorf("can't delete \"%s\": command doesn't exist", args[1])
	case old == nil:
		return nil, fmt.Errorf("can't rename \"%s\": command doesn't exist", args[1])
	case name == "":
		in.DeleteCommand(old)
		return nil, nil
	}
	qualifier, tail := splitQualified(name)
	home := in.namespaceAt(qualifier, true)
	if home.commands[tail] != nil {
		return nil, fmt.Errorf("can't rename to \"%s\": command already exists", name)
	}
	in.unlink(old)
	in.define(home, tail, old.handler)
	if p, ok := old.handler.(*Proc); ok {
		p.home = home
	}
	return nil, nil
}
