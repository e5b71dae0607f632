package tcl

import "fmt"

func cmdIf(in *Interp, args []*Value) (*Value, error) {
	for at := 1; ; at++ {
		if at == len(args) {
			return nil, fmt.Errorf("wrong # args: no expression after \"%s\" argument", args[at-1])
		}
		holds, err := in.condition(args[at])
		if err != nil {
			return nil, err
		}
		if at++; at < len(args) && args[at].String() == "then" {
			at++
		}
		if at == len(args) {
			return nil, noScriptAfter(args[at-1])
		}
		if holds {
			return in.eval(args[at], false)
		}
		if at++; at == len(args) {
			return nil, nil
		}
		if args[at].String() != "elseif" {
			return in.otherwise(args[at:])
		}
	}
}

func noScriptAfter(word *Value) error {
	return fmt.Errorf("wrong # args: no script following \"%s\" argument", word)
}

func (in *Interp) otherwise(words []*Value) (*Value, error) {
	if words[0].String() == "else" {
		if len(words) == 1 {
			return nil, noScriptAfter(words[0])
		}
		words = words[1:]
	}
	if len(words) > 1 {
		return nil, message(`wrong # args: extra words after "else" clause in "if" command`)
	}
	return in.eval(words[0], false)
}

func cmdWhile(in *Interp, args []*Value) (*Value, error) {
	if len(args) != 3 {
		return nil, WrongArgs("while test command")
	}
	return nil, in.loop(args[1], in.scriptOf(args[2]), &script{})
}

func cmdFor(in *Interp, args []*Value) (*Value, error) {
	if len(args) != 5 {
		return nil, WrongArgs("for start test next command")
	}
	if _, err := in.eval(args[1], true); err != nil {
		return nil, err
	}
	return nil, in.loop(args[2], in.scriptOf(args[4]), in.scriptOf(args[3]))
}

func (in *Interp) loop(test *Value, body, next *script) error {
	compiled, err := in.expressionOf(test)
	for err == nil {
		var holds bool
		if holds, err = in.holds(compiled); err != nil || !holds {
			return err
		}
		if _, err = in.runScript(body, true); err == nil || err == ErrContinue {
			_, err = in.runScript(next, true)
		}
		if err == nil {
			err = in.Interrupted()
		}
	}
	if err == ErrBreak {
		return nil
	}
	return err
}

func cmdForeach(in *Interp, args []*Value) (*Value, error) {
	return nil, in.iterate("foreach", args, nil)
}

func cmdLmap(in *Interp, args []*Value) (*Value, error) {
	var results []*Value
	err := in.iterate("lmap", args, &results)
	return List(results...), err
}

// iteration is a list of variables and the items that they take in turn.
type iteration struct{ names, items []*Value }

func (it iteration) assign(in *Interp, round int) error {
	for i, name := range it.names {
		var item *Value
		if at := round*len(it.names) + i; at < len(it.items) {
			item = it.items[at]
		}
		if err := in.SetVarOf(name, item); err != nil {
			return err
		}
	}
	return nil
}

func (in *Interp) iterate(command string, args []*Value, results *[]*Value) (err error) {
	if len(args) < 4 || len(args)%2 != 0 {
		return WrongArgs(command + " varList list ?varList list ...? command")
	}
	lists, rounds := make([]iteration, len(args)/2-1), 0
	for i := range lists {
		it := &lists[i]
		if it.names, err = in.SyntaxList(args[2*i+1]); err != nil {
			return err
		}
		if len(it.names) == 0 {
			return message(command + " varlist is empty")
		}
		if it.items, err = in.SyntaxList(args[2*i+2]); err != nil {
			return err
		}
		rounds = max(rounds, (len(it.items)+len(it.names)-1)/len(it.names))
	}
	body := in.scriptOf(args[len(args)-1])
	for round := range rounds {
		for _, it := range lists {
			if err := it.assign(in, round); err != nil {
				return err
			}
		}
		switch result, err := in.runScript(body, results == nil); {
		case err == ErrBreak:
			return nil
		case err == nil && results != nil:
			*results = append(*results, result)
		case err != nil && err != ErrContinue:
			return err
		}
	}
	return nil
}

func jumpCommand(name string, code Code) Func {
	return func(in *Interp, args []*Value) (*Value, error) {
		if len(args) > 1 {
			return nil, WrongArgs(name)
		}
		in.lastJump = in.current
		return nil, code
	}
}

func cmdExit(_ *Interp, args []*Value) (_ *Value, err error) {
	var status int64
	if len(args) > 2 {
		return nil, WrongArgs("exit ?returnCode?")
	}
	if len(args) == 2 {
		if status, err = args[1].Int(); err != nil {
			return nil, err
		}
	}
	return nil, &Exit{int(status)}
}
