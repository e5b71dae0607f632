// Package describe prints what plugins and the library declare: for `ns describe`, and as the reference pages.
package describe

import (
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/table"
	"nsgo/pluginapi/pb"
)

func kindOf(variable *pb.Variable) string {
	switch variable.Kind {
	case pb.Variable_TIME:
		return "time, s"
	case pb.Variable_BANDWIDTH:
		return "bandwidth, b/s"
	}
	return strings.ToLower(variable.Kind.String())
}

func meaningOf(variable *pb.Variable) string {
	var notes []string
	if variable.Min != nil {
		notes = append(notes, fmt.Sprint("at least ", *variable.Min))
	}
	if variable.Max != nil {
		notes = append(notes, fmt.Sprint("at most ", *variable.Max))
	}
	if variable.Traced {
		notes = append(notes, "can be traced")
	}
	if variable.Inert {
		notes = append(notes, "has no effect")
	}
	if len(notes) == 0 {
		return variable.Help
	}
	return strings.TrimSpace(variable.Help + " (" + strings.Join(notes, "; ") + ")")
}

func variableRow(v linkage.OutlinedVariable) []string {
	return []string{v.Name, v.Value, kindOf(v.Variable), meaningOf(v.Variable)}
}

func commandRow(c *pb.Command) []string {
	return []string{strings.TrimSpace(c.Name + " " + c.Args), c.Help}
}

func rowsOf[T any](items []T, row func(T) []string) (rows [][]string) {
	for _, item := range items {
		rows = append(rows, row(item))
	}
	return rows
}

// Text describes a class for a terminal.
func Text(class linkage.Outline) string {
	owner := "the core of ns"
	if class.Plugin != nil {
		owner = fmt.Sprintf("plugin %s (%s)", class.Plugin.Title(), class.Plugin.Origin)
	}
	text := strings.TrimSuffix(class.Name+": "+class.Help, ": ") + "\nFrom " + owner + "\n"
	if len(class.Supers) > 0 {
		text += "Inherits from " + strings.Join(class.Supers, ", ") + "\n"
	}
	if rows := rowsOf(class.Variables, variableRow); rows != nil {
		text += "\n" + table.Text(slices.Insert(rows, 0, []string{"VARIABLE", "DEFAULT", "KIND, UNIT", "MEANING"})...)
	}
	if rows := rowsOf(class.Commands, commandRow); rows != nil {
		text += "\n" + table.Text(slices.Insert(rows, 0, []string{"COMMAND", "MEANING"})...)
	}
	return text
}
