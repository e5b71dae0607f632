package tcl

import (
	"fmt"
	"strings"
)

// fixFor says what to do about a slip whose Tcl message gives only the symptom.
func fixFor(text string) string {
	for _, known := range [...]struct{ start, fix string }{
		{"missing close-brace", "a { in the command that starts here has no }; braces in comments count too"},
		{"missing close-bracket", "a [ in the command that starts here has no ]"},
		{`missing "`, "a quote in the command that starts here is never closed"},
		{"extra characters after close-brace", `put a space after the }, as in "} {", or remove a } too many`},
		{"extra characters after close-quote", "a closing quote is missing here, or a space after it"},
		{`wrong # args: should be "proc name args body"`, `write "proc name {args} {" on one line, with the spaces`},
		{"wrong # args: no script following", "the { of the body must be on the same line, after a space"},
		{`wrong # args: should be "for start test next command"`, "the { of the body must be on the same line, after a space"},
		{`invalid command name "}"`, "there is a } too many"},
		{`invalid command name ""`, "a variable or a [command] gave nothing where an object is needed"},
		{`invalid command name "-`, `to continue the line before, end it with \ and no space after that`},
	} {
		if strings.HasPrefix(text, known.start) {
			return "; " + known.fix
		}
	}
	if strings.HasSuffix(text, " message ?args...?}") {
		return "; a class or an object needs a method after it; to make an object, write [new Class]"
	}
	return ""
}

// channelHint explains a name that is no open channel.
func (s scope) channelHint(name string) string {
	if number, isChannel := strings.CutPrefix(name, "file"); isChannel && strings.Trim(number, "0123456789") == "" {
		return "; the file has been closed, so close it only after its last use"
	}
	if s.hasVariable(name) {
		return "; did you mean $" + name + "?"
	}
	return "; a channel is what open returns, as in [open out.tr w]"
}

// misfitCall is a call with the wrong number of arguments for a procedure.
type misfitCall struct {
	error
	body  *Value
	given int
}

func (m *misfitCall) hint(in *Interp) string {
	if defined := in.PositionOf(m.body); defined != (Pos{}) {
		return fmt.Sprintf("; it is defined at %s, and was called with %d arguments", defined, m.given)
	}
	return ""
}
