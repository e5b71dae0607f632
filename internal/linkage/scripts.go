package linkage

import (
	"strings"

	"nsgo/internal/tcl"
	"nsgo/registry"
)

// pluginScript is OTcl from a plugin, evaluated when something it defines is first needed.
type pluginScript struct {
	registry.Script
	classes []string
	loaded  bool
}

// pluginScripts indexes the plugins' scripts by what they define: "name" for a
// class or proc, and "Class method" for a method.
func (l *Linkage) pluginScripts() map[string]*pluginScript {
	if l.scripts == nil {
		l.scripts = map[string]*pluginScript{}
	}
	for _, from := range l.Plugins.NewScripts() {
		script := &pluginScript{Script: from}
		if from.Chosen {
			l.chosenScripts = append(l.chosenScripts, script)
		}
		for line := range strings.Lines(from.Text) {
			key, isClass := definedBy(line)
			if key == "" || l.scripts[key] != nil && !from.Chosen {
				continue
			}
			if replaced := l.scripts[key]; replaced != nil && replaced.Plugin != from.Plugin && replaced.Plugin.Name == from.Plugin.Name {
				replaced.loaded = true
			}
			if l.scripts[key] = script; isClass {
				script.classes = append(script.classes, key)
			}
		}
	}
	return l.scripts
}

// leftMarginWords splits a line that starts a command at the top level of a script.
func leftMarginWords(line string) []string {
	if strings.IndexByte(" \t\r\n}#", line[0]) >= 0 {
		return nil
	}
	return strings.Fields(line)
}

func definedBy(line string) (key string, isClass bool) {
	switch words := leftMarginWords(line); {
	case len(words) >= 2 && (words[0] == "Class" || words[0] == "proc"):
		return words[1], words[0] == "Class"
	case len(words) >= 3 && words[1] == "instproc":
		return words[0] + " " + words[2], false
	}
	return "", false
}

// RunChosenScripts evaluates the scripts of outside plugins that were asked for by name, which may replace the library's methods.
func (l *Linkage) RunChosenScripts() {
	l.pluginScripts()
	scripts := l.chosenScripts
	l.chosenScripts = nil
	for _, script := range scripts {
		if script.Plugin.Origin != registry.FromBundle {
			l.loadScript(script)
		}
	}
}

// loadScriptFor evaluates the script that defines key, and reports whether there was one left to do.
func (l *Linkage) loadScriptFor(key string) bool { return l.loadScript(l.pluginScripts()[key]) }

func (l *Linkage) loadScript(script *pluginScript) bool {
	if script == nil || script.loaded {
		return false
	}
	script.loaded = true
	Check(script.Plugin.Use())
	l.evalPluginScript(script.Plugin.Name+":"+script.Name, script.Text)
	return true
}

// evalPluginScript runs later than ns-2's library would have, so it puts back what the user has defined since.
func (l *Linkage) evalPluginScript(name, text string) {
	var restores []func()
	for line := range strings.Lines(text) {
		if restore := l.keepUsersOwn(leftMarginWords(line)); restore != nil {
			restores = append(restores, restore)
		}
	}
	_, err := l.Interp.EvalGlobalAt(tcl.Str(text), tcl.Pos{File: "<" + name + ">", Line: 1})
	Check(err)
	for _, restore := range restores {
		restore()
	}
}

func (l *Linkage) keepUsersOwn(words []string) (restore func()) {
	if len(words) < 3 {
		return nil
	}
	if command := l.Interp.Command(words[1]); words[0] == "proc" && command != nil {
		if proc, ok := command.Handler().(*tcl.Proc); ok && l.Interp.IsFromFile(proc.Body()) {
			return func() { l.Interp.RegisterHandler(words[1], proc) }
		}
	}
	class := l.system.Class(words[0])
	switch {
	case class == nil:
	case words[1] == "instproc":
		return class.KeepUsersInstproc(words[2])
	case words[1] == "set":
		if value, found := class.Get(words[2]); found && l.pristine[value] == nil {
			return func() { Check(class.Set(words[2], value)) }
		}
	}
	return nil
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
