package stdlib

import (
	"fmt"
	"strings"

	"nsgo/internal/tcl"
)

// unlimited is the max of a command that takes any number of arguments.
const unlimited = -1

// command declares a command or subcommand. Its run function gets only the
// arguments, already counted.
type command struct {
	name     string
	usage    string
	min, max int
	run      tcl.Func
}

func (c *command) call(in *tcl.Interp, parent string, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) < c.min || c.max != unlimited && len(args) > c.max {
		return nil, tcl.WrongArgs(strings.TrimSpace(parent + " " + c.name + " " + c.usage))
	}
	result, err := c.run(in, args)
	if coded, ok := err.(*codedError); ok {
		return nil, &tcl.Error{Message: coded.message, Code: tcl.Strings(coded.code)}
	}
	if err == nil {
		err = result.CheckSize()
	}
	return result, err
}

func register(in *tcl.Interp, commands ...command) {
	for i := range commands {
		c := &commands[i]
		in.Register(c.name, func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
			return c.call(in, "", args[1:])
		})
	}
}

// ensemble makes a command that picks a subcommand by a unique prefix of its name.
func ensemble(name string, subcommands ...command) command {
	names := make([]string, len(subcommands))
	for i := range subcommands {
		names[i] = subcommands[i].name
	}
	run := func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		i, _ := findPrefix(args[0].String(), names)
		if i < 0 {
			return nil, fmt.Errorf(`unknown or ambiguous subcommand "%s": must be %s`, args[0], alternatives(names))
		}
		return subcommands[i].call(in, name, args[1:])
	}
	return command{name[strings.LastIndexByte(name, ' ')+1:], "subcommand ?arg ...?", 1, unlimited, run}
}

// findPrefix returns the index of the name that word is, or alone abbreviates, or -1.
func findPrefix(word string, names []string) (index int, ambiguous bool) {
	matches := 0
	for i, name := range names {
		if strings.HasPrefix(name, word) {
			if len(name) == len(word) {
				return i, false
			}
			index = i
			matches++
		}
	}
	if matches != 1 || word == "" {
		return -1, matches > 1
	}
	return index, false
}

// choose expands word to one of names; kind says what it is in the error.
func choose(kind string, word *tcl.Value, names ...string) (string, error) {
	i, ambiguous := findPrefix(word.String(), names)
	if i >= 0 {
		return names[i], nil
	}
	problem := "bad"
	if ambiguous {
		problem = "ambiguous"
	}
	return "", fmt.Errorf(`%s %s "%s": must be %s`, problem, kind, word, alternatives(names))
}

func alternatives(names []string) string {
	if len(names) <= 2 {
		return strings.Join(names, " or ")
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + ", or " + names[last]
}

func isOption(v *tcl.Value) bool { return strings.HasPrefix(v.String(), "-") }

func intValue(n int) *tcl.Value { return tcl.Int(int64(n)) }

func intArg(v *tcl.Value) (int, error) {
	n, err := v.Int()
	return int(n), err
}

func stringsOf(values []*tcl.Value) []string {
	items := make([]string, len(values))
	for i, v := range values {
		items[i] = v.String()
	}
	return items
}

// orEmpty turns the nil that stands for an empty result into a value.
func orEmpty(v *tcl.Value) *tcl.Value {
	if v == nil {
		return tcl.Empty()
	}
	return v
}

// span reads an inclusive pair of indices and clamps it to the half-open range
// [from, to) of a sequence; the range is empty when from >= to.
func span(first, last *tcl.Value, length int) (from, to int, err error) {
	if from, err = tcl.ParseIndex(first, length); err != nil {
		return 0, 0, err
	}
	if to, err = tcl.ParseIndex(last, length); err != nil {
		return 0, 0, err
	}
	return min(max(from, 0), length), max(min(to, length-1)+1, 0), nil
}
