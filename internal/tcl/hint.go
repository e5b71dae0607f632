package tcl

import (
	"errors"
	"slices"
	"strings"

	"nsgo/pluginapi/suggest"
)

// hint returns what a report adds to Tcl's message. It is worked out late, since most errors are caught.
func (e *Error) hint() string {
	if _, pasted := errors.AsType[*pastedError](e.cause); pasted || e.cause == nil {
		return "" // explained already, or the script's own words
	}
	for _, c := range e.Message {
		if isLookalike(c) {
			return "\n    it holds a " + describeLookalike(c)
		}
	}
	if e.scope.in == nil || strings.Contains(e.Message, "did you mean") {
		return ""
	}
	if fix := fixFor(e.Message); fix != "" {
		return fix
	}
	if name, isChannel := strings.CutPrefix(e.Message, `can not find channel named "`); isChannel && strings.HasSuffix(name, `"`) {
		return e.scope.channelHint(strings.TrimSuffix(name, `"`))
	}
	if misfit, ok := errors.AsType[*misfitCall](e.cause); ok {
		return misfit.hint(e.scope.in)
	}
	if missing, ok := errors.AsType[*UnknownCommandError](e.cause); ok {
		return e.scope.commandHint(missing.Name)
	}
	if missing, ok := errors.AsType[*varError](e.cause); ok && missing.action == "read" {
		switch {
		case missing.cause == errNoElement:
			return missing.elementHint()
		case missing.cause == errNoVariable && missing.siblings != nil:
			return suggest.Hint(missing.name.Base, missing.siblings())
		case missing.cause == errNoVariable:
			return e.scope.variableHint(missing.name.Base)
		}
	}
	return ""
}

// scope is what a name could have meant where an error happened.
type scope struct {
	in        *Interp
	namespace *namespace
	layout    *layout // nil outside procedures
}

func (s scope) variables() []string {
	if s.layout != nil {
		return s.layout.names
	}
	return append(s.namespace.vars.Names(), s.in.global.vars.Names()...)
}

func (s scope) hasVariable(name string) bool {
	return slices.Contains(s.variables(), name) || slices.Contains(s.in.global.vars.Names(), name)
}

// CommandHint suggests what a command that does not exist at the top level may stand for.
func (in *Interp) CommandHint(name string) string {
	return scope{in: in, namespace: in.global}.commandHint(name)
}

func (s scope) variableHint(name string) string {
	if s.layout != nil && s.in.global.vars.Lookup(name).resolved().isSet() {
		return `; did you mean the global variable? Add "global ` + name + `" to the procedure`
	}
	if plain, qualified := strings.CutPrefix(name, "::"); qualified {
		return suggest.Hint(plain, s.in.global.vars.Names())
	}
	return suggest.Hint(name, s.variables())
}

func (s scope) commandHint(name string) string {
	if name == "else" || name == "elseif" {
		return `; did you mean "} ` + name + `"? It must be on the line of the closing brace`
	}
	if s.hasVariable(name) {
		return "; did you mean $" + name + "?"
	}
	// Objects have numbered names, and one is no likelier than the next.
	names := slices.DeleteFunc(append(s.namespace.commandNames(), s.in.CommandNames()...),
		func(name string) bool { return strings.HasPrefix(name, "_o") })
	if s.in.LateCommands != nil {
		names = append(names, s.in.LateCommands()...)
	}
	return suggest.Hint(name, names)
}

func (e *varError) elementHint() string {
	if key := suggest.Nearest(e.name.Key, e.siblings()); key != "" && !strings.ContainsAny(e.name.Key, "0123456789") {
		return "; did you mean " + e.name.element(key).String() + "?"
	}
	return ""
}

// AmongVariables tells an error from Read which names to suggest in place of the current frame's.
func AmongVariables(err error, names func() []string) error {
	if e, ok := err.(*varError); ok && e.cause == errNoVariable {
		e.siblings = names
	}
	return err
}
