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

// Page is the reference page of some classes. Each lists only what differs from its superclass.
func Page(l *linkage.Linkage, title, help string, classes []string) string {
	var page strings.Builder
	fmt.Fprintf(&page, "# %s\n\n%s%s.\n\nThis page is generated from the declarations in the source. "+
		"`ns describe CLASS` also shows what a class inherits.\n", title, strings.ToUpper(help[:1]), help[1:])
	for _, name := range slices.Sorted(slices.Values(classes)) {
		class, super := l.Outline(name), linkage.Outline{}
		fmt.Fprintf(&page, "\n## %s\n", name)
		if class.Help != "" {
			fmt.Fprintf(&page, "\n%s%s.\n", strings.ToUpper(class.Help[:1]), class.Help[1:])
		}
		if len(class.Supers) > 0 {
			super = l.Outline(class.Supers[0])
			fmt.Fprintf(&page, "\nInherits from `%s`.\n", super.Name)
		}
		writeNewRows(&page, []string{"Variable", "Default", "Kind, unit", "Meaning"}, rowsOf(class.Variables, variableRow), rowsOf(super.Variables, variableRow))
		writeNewRows(&page, []string{"Command", "Meaning"}, rowsOf(class.Commands, commandRow), rowsOf(super.Commands, commandRow))
	}
	return page.String()
}

func writeNewRows(page *strings.Builder, heading []string, rows, inherited [][]string) {
	rows = slices.DeleteFunc(rows, func(row []string) bool {
		return slices.ContainsFunc(inherited, func(other []string) bool { return slices.Equal(row, other) })
	})
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(page, "\n| %s |\n|%s\n", strings.Join(heading, " | "), strings.Repeat("---|", len(heading)))
	for _, row := range rows {
		row[0] = "`" + row[0] + "`"
		for i := range row {
			row[i] = strings.ReplaceAll(row[i], "|", `\|`)
		}
		fmt.Fprintf(page, "| %s |\n", strings.Join(row, " | "))
	}
}
