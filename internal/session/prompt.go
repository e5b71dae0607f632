package session

import (
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
)

// RunInput runs the commands on standard input. At a terminal it prompts,
// prints results, and goes on after an error.
func (s *Session) RunInput(interactive bool) error {
	return s.contain(func() {
		s.setArguments("ns", nil, interactive)
		s.choosePlugins("")
		s.pinDefaults()
		for line := 1; ; {
			command, more := s.readCommand(interactive)
			result, err := s.Interp.EvalGlobalAt(tcl.Str(command), tcl.Pos{File: "stdin", Line: line})
			line += strings.Count(command, "\n")
			switch {
			case !interactive || tcl.IsFatal(err):
				linkage.Check(err)
			case err != nil:
				s.Call("flush", "stdout")
				s.report(err)
			case !s.Value(result).IsEmpty():
				s.Call("puts", result)
			}
			if !more {
				return
			}
		}
	})
}

// readCommand reads through the script's own channel, so that `gets stdin` sees what follows.
func (s *Session) readCommand(prompt bool) (command string, more bool) {
	if prompt {
		s.Call("puts", "-nonewline", "% ")
		s.Call("flush", "stdout")
	}
	var text strings.Builder
	for {
		line := s.Call("gets", "stdin").String()
		text.WriteString(strings.TrimPrefix(line, "\ufeff") + "\n")
		if s.Call("eof", "stdin").Bool() {
			return text.String(), false
		}
		if !strings.HasSuffix(line, `\`) && tcl.Complete(text.String()) {
			return text.String(), true
		}
	}
}
