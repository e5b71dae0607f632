package stdlib

import (
	"errors"
	"fmt"
	"strings"

	"nsgo/internal/tcl"
)

const switchUsage = "?-option ...? string ?pattern body ...? ?default body?"

type switchOptions struct {
	mode               string
	nocase             bool
	indexVar, matchVar *tcl.Value
}

func (o *switchOptions) parse(args []*tcl.Value) ([]*tcl.Value, error) {
	for len(args) > 2 && isOption(args[0]) {
		option, err := choose("option", args[0], "-exact", "-glob", "-indexvar", "-matchvar", "-nocase", "-regexp", "--")
		if err != nil {
			return nil, err
		}
		word := args[0]
		if args = args[1:]; option == "--" {
			break
		}
		switch {
		case option == "-nocase":
			o.nocase = true
		case option != "-indexvar" && option != "-matchvar":
			if o.mode != "" {
				return nil, fmt.Errorf(`bad option "%s": %s option already found`, word, o.mode)
			}
			o.mode = option
		case len(args) < 3:
			return nil, fmt.Errorf("missing variable name argument to %s option", option)
		case option == "-indexvar":
			o.indexVar, args = args[0], args[1:]
		default:
			o.matchVar, args = args[0], args[1:]
		}
	}
	switch {
	case o.indexVar != nil && o.mode != "-regexp":
		return nil, errors.New("-indexvar option requires -regexp option")
	case o.matchVar != nil && o.mode != "-regexp":
		return nil, errors.New("-matchvar option requires -regexp option")
	}
	return args, nil
}

func (o *switchOptions) matches(in *tcl.Interp, pattern, subject *tcl.Value) (bool, error) {
	switch {
	case o.mode == "-glob":
		return tcl.Match(pattern.String(), subject.String(), o.nocase), nil
	case o.mode == "-regexp":
		re, err := regexOf(in, pattern, regexFlags{nocase: o.nocase})
		if err != nil {
			return false, err
		}
		match, err := re.find(subject.String(), 0)
		if match == nil {
			return false, err
		}
		return true, o.recordMatch(in, subject, match)
	case o.nocase:
		return compareFolded(pattern.String(), subject.String()) == 0, nil
	}
	return pattern.String() == subject.String(), nil
}

func (o *switchOptions) recordMatch(in *tcl.Interp, subject *tcl.Value, match []int) error {
	if o.indexVar == nil && o.matchVar == nil {
		return nil
	}
	var indices, texts []*tcl.Value
	t := textOf(subject)
	for group := range len(match) / 2 {
		indices = append(indices, groupIndices(t, match, group))
		texts = append(texts, tcl.Str(groupText(t.s, match, group)))
	}
	if o.indexVar != nil {
		if err := in.SetVar(o.indexVar.String(), tcl.ListOf(indices)); err != nil || o.matchVar == nil {
			return err
		}
	}
	return in.SetVar(o.matchVar.String(), tcl.ListOf(texts))
}

// switchArms returns the patterns and bodies, given as words or as one list.
func switchArms(in *tcl.Interp, words []*tcl.Value) (arms []*tcl.Value, err error) {
	if arms = words; len(words) == 1 {
		if arms, err = in.SyntaxList(words[0]); err != nil {
			return nil, err
		}
	}
	switch {
	case len(arms) == 0:
		return nil, tcl.WrongArgs("switch ?-option ...? string {?pattern body ...? ?default body?}")
	case len(arms)%2 != 0:
		for i := 0; len(words) == 1 && i < len(arms); i += 2 {
			if strings.HasPrefix(arms[i].String(), "#") {
				return nil, errors.New("extra switch pattern with no body, this may be due to a comment " +
					`incorrectly placed outside of a switch body - see the "switch" documentation`)
			}
		}
		return nil, errors.New("extra switch pattern with no body")
	case arms[len(arms)-1].String() == "-":
		return nil, fmt.Errorf(`no body specified for pattern "%s"`, arms[len(arms)-2])
	}
	return arms, nil
}

func switchCommand(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var o switchOptions
	args, err := o.parse(args)
	if err != nil {
		return nil, err
	}
	arms, err := switchArms(in, args[1:])
	if err != nil {
		return nil, err
	}
	for i := 0; i < len(arms); i += 2 {
		found := i == len(arms)-2 && arms[i].String() == "default"
		if found {
			err = o.recordMatch(in, args[0], nil)
		} else {
			found, err = o.matches(in, arms[i], args[0])
		}
		if err != nil {
			return nil, err
		}
		if found {
			for arms[i+1].String() == "-" {
				i += 2
			}
			return in.Eval(arms[i+1])
		}
	}
	return nil, nil
}

// caseCommand is the forerunner of switch: each pattern is a list of globs.
func caseCommand(in *tcl.Interp, args []*tcl.Value) (_ *tcl.Value, err error) {
	subject, arms := args[0].String(), args[1:]
	if arms[0].String() == "in" {
		arms = arms[1:]
	}
	if len(arms) == 1 {
		if arms, err = arms[0].List(); err != nil {
			return nil, err
		}
	}
	fallback := tcl.Empty()
	for ; len(arms) > 0; arms = arms[2:] {
		if len(arms) == 1 {
			return nil, errors.New("extra case pattern with no body")
		}
		patterns := arms[:1]
		if text := arms[0].String(); text == "default" {
			fallback = arms[1]
		} else if strings.ContainsAny(text, " \t\n\r\\") {
			if patterns, err = arms[0].List(); err != nil {
				return nil, err
			}
		}
		for _, pattern := range patterns {
			if tcl.Match(pattern.String(), subject, false) {
				return in.Eval(arms[1])
			}
		}
	}
	return in.Eval(fallback)
}
