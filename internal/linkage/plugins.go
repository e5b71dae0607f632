package linkage

import (
	"maps"
	"slices"
	"strings"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/pb"
	"nsgo/registry"
)

// load is the script command (manual chapter 28).
func (l *Linkage) load(spec string) {
	plugins, err := l.Plugins.Load(spec)
	Check(err)
	for _, plugin := range plugins {
		l.warnIfUnpinned(plugin)
		for _, declared := range plugin.Classes {
			l.rebind(declared.Name, plugin)
		}
	}
	l.RunChosenScripts()
}

func (l *Linkage) warnIfUnpinned(plugin *registry.Plugin) {
	if doubt := plugin.Unpinned(); doubt != "" {
		l.Warnf("%s", doubt)
	}
}

// rebind makes a class that the script has already named mean a newly loaded plugin's.
func (l *Linkage) rebind(name string, plugin *registry.Plugin) {
	if l.declared[name] != nil {
		Failf("plugin %s and the core of ns both provide the class %s; the plugin must give its own another name", plugin.Title(), name)
	}
	class := l.system.Class(name)
	from, err := plugin.Class(name)
	Check(err)
	if class == nil || l.natives[class] != nil && l.natives[class].plugin == from {
		return
	}
	for _, variable := range class.VarNames() {
		if value, _ := class.Get(variable); l.pristine[value] != nil {
			class.Unset(variable)
		}
	}
	l.bindToPlugin(class, from)
}

func (l *Linkage) defineFromPlugin(name string, from *registry.Class) *otcl.Class {
	super := ""
	if plain, version := registry.SplitSpec(name); version != "" {
		// What a script sets on the plain class holds for every version.
		if class, _ := l.findClass(plain); class != nil {
			super = plain
		}
	}
	class := l.defineClass(name, super)
	if l.natives[class] == nil {
		l.bindToPlugin(class, from)
	}
	return class
}

func (l *Linkage) bindToPlugin(class *otcl.Class, from *registry.Class) {
	native := &nativeClass{plugin: from, declarations: from.Variables}
	script, defaults := from.Script, maps.Clone(from.Defaults)
	if class.Name() != from.Name {
		defaults = nil // they would hide what the script sets on the plain class; see defaultOf
		script = strings.ReplaceAll(script, from.Name+" ", class.Name()+" ")
		if plain := l.natives[l.system.Class(from.Name)]; plain != nil && plain.plugin != nil && plain.plugin.Script == from.Script {
			script = "" // it is inherited
		}
	}
	maps.DeleteFunc(defaults, func(name, _ string) bool { return slices.Contains(class.VarNames(), name) })
	l.addNative(class, native, defaults)
	if script != "" {
		l.evalPluginScript(from.Plugin.Name+":"+from.Name, script)
	}
}

// defaultOf is the first value of a bound variable of an object of class. What
// one version of a plugin declares does not hold for another version.
func (l *Linkage) defaultOf(class *otcl.Class, native *nativeClass, variable *pb.Variable) *tcl.Value {
	value := classDefault(class, variable.Name)
	declarer := l.pristine[value]
	if native.plugin == nil || declarer == nil || declarer.plugin == nil {
		return value
	}
	own, other := native.plugin.Plugin, declarer.plugin.Plugin
	if own != other && (own.Name == other.Name || native.plugin.Name == declarer.plugin.Name) {
		if text, found := native.plugin.Default(variable); found {
			return tcl.Str(text)
		}
	}
	return value
}
