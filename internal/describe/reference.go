package describe

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/registry"
)

const (
	coreHelp  = "the simulator, nodes, links, classifiers, traces, monitors and random numbers"
	indexHead = "# Reference\n\nEvery class that ns provides, with its variables, defaults and commands. The pages are generated from the\n" +
		"declarations in the source by `go test ./cmd/ns -run ReferencePages -update`.\n\n| Page | Subject | Classes |\n|---|---|---|\n"
	pageNote = "This page is generated from the declarations in the source. A class lists only what differs from its superclass;\n" +
		"`ns describe CLASS` shows everything."
)

// Reference makes a page for the core, one for each plugin and an index, by file name.
func Reference(l *linkage.Linkage) map[string]string {
	pages, index := map[string]string{}, indexHead
	add := func(name, help string, classes []string, tail string) {
		pages[name+".md"] = classPage(l, name, help, classes) + tail
		index += fmt.Sprintf("| [%s](%[1]s.md) | %s | %s |\n", name, cell(capitalised(help)), codeList(roots(classes)))
	}
	// The core comes first, before any plugin's script has added methods to its classes.
	add("core", coreHelp, slices.DeleteFunc(l.ClassNames(), func(name string) bool { return l.Declared(name) == nil }), "")
	classesOf := map[*registry.Plugin][]string{}
	for _, name := range l.ClassNames() {
		if l.Declared(name) == nil {
			plugin := l.Outline(name).Plugin
			classesOf[plugin] = append(classesOf[plugin], name)
		}
	}
	plugins := l.Plugins.Plugins()
	slices.SortFunc(plugins, func(a, b *registry.Plugin) int { return strings.Compare(a.Name, b.Name) })
	for _, plugin := range plugins {
		add(plugin.Name, plugin.Help, classesOf[plugin], addedMethods(l, plugin))
	}
	pages["README.md"] = index
	return pages
}

// roots leaves out each class whose name continues another's.
func roots(classes []string) []string {
	return slices.DeleteFunc(slices.Clone(classes), func(name string) bool {
		return slices.ContainsFunc(classes, func(other string) bool { return strings.HasPrefix(name, other+"/") })
	})
}

// classPage is the reference page of some classes. Each lists only what differs from its superclass.
func classPage(l *linkage.Linkage, title, help string, classes []string) string {
	var page strings.Builder
	fmt.Fprintf(&page, "# Reference: %s\n\n%s.\n\n%s\n", title, capitalised(help), pageNote)
	for _, name := range slices.Sorted(slices.Values(classes)) {
		class, super := l.Outline(name), linkage.Outline{}
		var sentences []string
		if class.Help != "" {
			sentences = append(sentences, capitalised(class.Help)+".")
		}
		if len(class.Supers) > 0 {
			super = l.Outline(class.Supers[0])
			sentences = append(sentences, "Inherits from `"+super.Name+"`.")
		}
		fmt.Fprintf(&page, "\n## %s\n", name)
		if sentences != nil {
			fmt.Fprintf(&page, "\n%s\n", strings.Join(sentences, " "))
		}
		variables := newRows(rowsOf(class.Variables, variableRow), rowsOf(super.Variables, variableRow))
		writeTable(&page, []string{"Variable", "Default", "Kind, unit", "Meaning"}, variables)
		writeCommands(&page, newRows(rowsOf(class.Commands, commandRow), rowsOf(super.Commands, commandRow)))
	}
	return page.String()
}

func addedMethods(l *linkage.Linkage, plugin *registry.Plugin) (text string) {
	added := l.MethodsAddedBy(plugin)
	for _, class := range slices.Sorted(maps.Keys(added)) {
		var usages []string
		for _, command := range l.Outline(class).Commands {
			if slices.Contains(added[class], command.Name) {
				usages = append(usages, commandRow(command)[0])
			}
		}
		if usages != nil {
			text += fmt.Sprintf("\n## Methods added to %s\n\n%s.\n", class, codeList(usages))
		}
	}
	return text
}

func newRows(rows, inherited [][]string) [][]string {
	return slices.DeleteFunc(rows, func(row []string) bool {
		return slices.ContainsFunc(inherited, func(other []string) bool { return slices.Equal(row, other) })
	})
}

// writeCommands gives a row to each command that has help, and a list to the rest.
func writeCommands(page *strings.Builder, rows [][]string) {
	var explained [][]string
	var bare []string
	for _, row := range rows {
		if row[1] == "" {
			bare = append(bare, row[0])
		} else {
			explained = append(explained, row)
		}
	}
	writeTable(page, []string{"Command", "Meaning"}, explained)
	if bare != nil {
		fmt.Fprintf(page, "\nMethods: %s.\n", codeList(bare))
	}
}

func writeTable(page *strings.Builder, heading []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(page, "\n| %s |\n|%s\n", strings.Join(heading, " | "), strings.Repeat("---|", len(heading)))
	for _, row := range rows {
		fmt.Fprintf(page, "| `%s` |", strings.ReplaceAll(row[0], "|", `\|`))
		for _, text := range row[1:] {
			fmt.Fprintf(page, " %s |", cell(text))
		}
		page.WriteByte('\n')
	}
}

// cell keeps text from being read as Markdown.
func cell(text string) string {
	return strings.NewReplacer("|", `\|`, "*", `\*`, "<", `\<`, "$", `\$`).Replace(text)
}

func codeList(items []string) string {
	if len(items) == 0 {
		return ""
	}
	return "`" + strings.Join(items, "`, `") + "`"
}

func capitalised(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
