// Package stdlib adds the library commands of Tcl 8.6 to an interpreter: strings,
// lists, dictionaries, regular expressions, binary data, channels, files, child
// processes and the clock. Results and error messages follow section n of the Tcl
// 8.6 manual and the behaviour of tclsh8.6.
//
// docs/tcl.md lists how it differs from Tcl.
package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"nsgo/internal/tcl"
)

// Install registers the commands in an interpreter and returns its channels. The
// caller must Close them when the run ends, or buffered output is lost.
func Install(in *tcl.Interp) *Channels {
	cs := newChannels(in)
	register(in, cs.commands()...)
	register(in, listCommands()...)
	register(in,
		binaryCommand(), clockCommand(), dictCommand(), encodingCommand(), cs.fileCommand(), stringCommand(),
		command{"after", "option ?arg ...?", 1, unlimited, cs.settled(after)},
		command{"auto_execok", "name", 1, 1, autoExecOK},
		command{"case", "string ?in? ?pattern body ...? ?default body?", 2, unlimited, caseCommand},
		command{"cd", "?dirName?", 0, 1, cd},
		command{"format", "formatString ?arg ...?", 1, unlimited, format},
		command{"glob", globUsage, 1, unlimited, glob},
		command{"parray", "a ?pattern?", 1, 2, cs.parray},
		command{"pwd", "", 0, 0, pwd},
		command{"regexp", regexpUsage, 2, unlimited, regexpCommand},
		command{"regsub", regsubUsage, 3, unlimited, regsub},
		command{"scan", "string format ?varName ...?", 2, unlimited, scan},
		command{"switch", switchUsage, 2, unlimited, switchCommand},
		command{"update", "?idletasks?", 0, 1, update},
	)
	if source := in.Command("source"); source != nil {
		in.Register("source", cs.settled(source.Handler().Invoke))
	}
	return cs
}

func after(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	milliseconds, err := args[0].Int()
	if err != nil || len(args) > 1 {
		return nil, errors.New(`only "after ms" is supported: there is no event loop; use "$ns at" to run a script later`)
	}
	time.Sleep(time.Duration(milliseconds) * time.Millisecond)
	return nil, nil
}

// update runs pending events, and no command can leave any.
func update(_ *tcl.Interp, args []*tcl.Value) (_ *tcl.Value, err error) {
	if len(args) == 1 {
		_, err = choose("option", args[0], "idletasks")
	}
	return nil, err
}

func (cs *Channels) parray(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	name := args[0].String()
	exists, err := in.Call(tcl.Str("array"), tcl.Str("exists"), args[0])
	if err != nil {
		return nil, err
	}
	if exists.String() != "1" {
		return nil, fmt.Errorf(`"%s" isn't an array`, name)
	}
	list, err := in.Call(append([]*tcl.Value{tcl.Str("array"), tcl.Str("names")}, args...)...)
	if err != nil {
		return nil, err
	}
	items, err := orEmpty(list).List()
	if err != nil {
		return nil, err
	}
	keys, width := stringsOf(items), 0
	slices.Sort(keys)
	for _, key := range keys {
		width = max(width, charCount(name+"("+key+")"))
	}
	for _, key := range keys {
		element := name + "(" + key + ")"
		value, err := in.GetVar(element)
		if err == nil {
			_, err = cs.puts(in, []*tcl.Value{tcl.Str(fmt.Sprintf("%-*s = %s", width, element, value))})
		}
		if err != nil {
			return nil, err
		}
	}
	return nil, nil
}
