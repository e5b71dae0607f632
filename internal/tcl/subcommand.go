package tcl

import "strings"

const unlimited = -1

// subcommand is one row of a command such as info. run gets the words after its name.
type subcommand[F any] struct {
	name     string
	min, max int
	usage    string
	run      F
}

// selectSubcommand finds the row that args[0] names or abbreviates, and checks the number of arguments.
func selectSubcommand[F any](command string, table []subcommand[F], args []*Value) (*subcommand[F], error) {
	if len(args) == 0 {
		return nil, WrongArgs(command + " subcommand ?arg ...?")
	}
	word, matches := args[0].String(), 0
	var row *subcommand[F]
	for i := range table {
		if table[i].name == word {
			row, matches = &table[i], 1
			break
		}
		if strings.HasPrefix(table[i].name, word) {
			row = &table[i]
			matches++
		}
	}
	if matches != 1 {
		names := make([]string, len(table))
		for i := range table {
			names[i] = table[i].name
		}
		return nil, unknownSubcommand(word, names)
	}
	if given := len(args) - 1; given < row.min || row.max != unlimited && given > row.max {
		return nil, WrongArgs(strings.TrimSpace(command + " " + row.name + " " + row.usage))
	}
	return row, nil
}

// withSubcommands makes a command of a table.
func withSubcommands(command string, table []subcommand[Func]) Func {
	return func(in *Interp, args []*Value) (*Value, error) {
		row, err := selectSubcommand(command, table, args[1:])
		if err != nil {
			return nil, err
		}
		return row.run(in, args[2:])
	}
}
