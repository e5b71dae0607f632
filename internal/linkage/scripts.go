package linkage

import (
	"strings"

	"nsgo/internal/tcl"
)

// pluginScript is OTcl from a plugin, evaluated when something it defines is first needed.
type pluginScript struct {
	name, text string
	classes    []string
	loaded     bool
}

// pluginScripts indexes the plugins' scripts by what they define: "name" for a
// class or proc, and "Class method" for a method.
func (l *Linkage) pluginScripts() map[string]*pluginScript {
	if l.scripts == nil {
		l.scripts = map[string]*pluginScript{}
	}
	for _, from := range l.Plugins.NewScripts() {
		script := &pluginScript{name: from.Name, text: from.Text}
		for line := range strings.Lines(from.Text) {
			if key, isClass := definedBy(line); key != "" {
				l.scripts[key] = script
				if isClass {
					script.classes = append(script.classes, key)
				}
			}
		}
	}
	return l.scripts
}

// definedBy reads a definition that starts at the left margin.
func definedBy(line string) (key string, isClass bool) {
	if strings.IndexByte(" \t\r\n}#", line[0]) >= 0 {
		return "", false
	}
	switch words := strings.Fields(line); {
	case len(words) >= 2 && (words[0] == "Class" || words[0] == "proc"):
		return words[1], words[0] == "Class"
	case len(words) >= 3 && words[1] == "instproc":
		return words[0] + " " + words[2], false
	}
	return "", false
}

// loadScriptFor evaluates the script that defines key, and reports whether there was one left to do.
func (l *Linkage) loadScriptFor(key string) bool {
	script := l.pluginScripts()[key]
	if script == nil || script.loaded {
		return false
	}
	script.loaded = true
	l.evalPluginScript(script.name, script.text)
	return true
}

func (l *Linkage) evalPluginScript(name, text string) {
	_, err := l.Interp.EvalGlobalAt(tcl.Str(text), tcl.Pos{File: "<" + name + ">", Line: 1})
	Check(err)
}

// loadMethod evaluates the script that gives object a method, and reports whether there was one.
func (l *Linkage) loadMethod(object Object, method string) bool {
	for _, class := range object.otcl.Class().Precedence() {
		if l.loadScriptFor(class.Name() + " " + method) {
			return true
		}
	}
	return false
}

// Responds reports whether the object has an instproc or proc of this name, or a plugin can give it one.
func (o Object) Responds(method string) bool {
	return o.otcl.Responds(method) || o.linkage.loadMethod(o, method)
}
