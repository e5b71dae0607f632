package registry

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"nsgo/pluginapi/pb"
	"nsgo/sdk"
)

// Class is a class that a plugin provides.
type Class struct {
	*pb.Class
	Plugin *Plugin

	undescribed *sdk.Class // a bundled class is described when it is first needed
	commands    map[string]bool
}

// Script is a plugin's OTcl that has yet to be evaluated.
type Script struct {
	*pb.Script
	Plugin *Plugin
	// Chosen means that its definitions replace those of other plugins.
	Chosen bool
}

// adopt makes a plugin one that this simulation can use.
func (r *Registry) adopt(plugin *Plugin) *Plugin {
	plugin.registry, plugin.classes = r, make(map[string]*Class, len(plugin.Classes))
	for i, declared := range plugin.Classes {
		class := &Class{Class: declared, Plugin: plugin}
		if plugin.bundled != nil {
			class.undescribed = plugin.bundled.Classes[i]
		}
		plugin.classes[declared.Name] = class
	}
	return plugin
}

// offer gives a plugin's classes their plain names. Unless it is chosen, it
// takes no name from the bundle or from a plugin that is.
func (r *Registry) offer(plugin *Plugin, chosen bool) error {
	for _, declared := range plugin.Classes {
		name := declared.Name
		earlier := r.classes[name]
		switch {
		case earlier == nil, earlier.Plugin.Name == plugin.Name && chosen:
		case chosen && r.isChosen(earlier.Plugin), plugin.bundled != nil && earlier.Plugin.bundled != nil:
			return fmt.Errorf("plugins %s and %s both provide the class %s", earlier.Plugin.Title(), plugin.Title(), name)
		case !chosen && (earlier.Plugin.bundled != nil || r.isChosen(earlier.Plugin)):
			continue
		case !chosen:
			r.contested[name] = plugin
			continue
		}
		delete(r.contested, name)
		r.classes[name] = plugin.classes[name]
	}
	for _, script := range plugin.Scripts {
		r.scripts = append(r.scripts, Script{script, plugin, chosen})
	}
	return nil
}

// FindClass returns the class of this name, which may end in @VERSION, or nil
// if no plugin provides one. Only a version makes it Discover.
func (r *Registry) FindClass(name string) (*Class, error) {
	plain, version := SplitSpec(name)
	class := r.classes[name]
	if version != "" {
		var err error
		if class, err = r.findVersion(plain, version); err != nil {
			return nil, err
		}
	} else if rival := r.contested[name]; rival != nil {
		return nil, fmt.Errorf("plugins %s and %s both provide the class %s; choose one with `load %s` or `load %s`",
			class.Plugin.Title(), rival.Title(), name, class.Plugin.Name, rival.Name)
	}
	if class == nil {
		return nil, nil
	}
	return class, class.describe()
}

func (r *Registry) findVersion(name, version string) (*Class, error) {
	r.Discover()
	providers := slices.DeleteFunc(r.Plugins(), func(p *Plugin) bool { return p.classes[name] == nil })
	if len(providers) == 0 {
		return nil, nil
	}
	matching := slices.DeleteFunc(slices.Clone(providers), func(p *Plugin) bool { return !p.Matches(version) })
	if len(matching) == 0 {
		return nil, fmt.Errorf("no version %s of the class %s is installed, only those of %s; `ns plugin install` adds one",
			version, name, titles(providers, ", "))
	}
	owner := matching[0]
	if usual := r.classes[name]; usual != nil && r.contested[name] == nil &&
		slices.ContainsFunc(matching, func(p *Plugin) bool { return p.Name == usual.Plugin.Name }) {
		owner = usual.Plugin
	} else if i := slices.IndexFunc(matching, func(p *Plugin) bool { return p.Name != owner.Name }); i >= 0 {
		return nil, fmt.Errorf("plugins %s and %s both provide the class %s@%s; choose one with `load`",
			owner.Title(), matching[i].Title(), name, version)
	}
	return r.best(slices.DeleteFunc(matching, func(p *Plugin) bool { return p.Name != owner.Name })).classes[name], nil
}

func (c *Class) describe() error {
	if c.undescribed == nil {
		return nil
	}
	described, err := c.undescribed.Describe()
	if err != nil {
		return fmt.Errorf("plugin %s: %w", c.Plugin.Title(), err)
	}
	c.Class, c.undescribed = described, nil
	return nil
}

// Class returns the plugin's own class of this name, or nil.
func (p *Plugin) Class(name string) (*Class, error) {
	if class := p.classes[name]; class != nil {
		return class, class.describe()
	}
	return nil, nil
}

// Default is the value that the class's own plugin gives a variable, if any.
func (c *Class) Default(variable *pb.Variable) (string, bool) {
	for name := c.Name; name != ""; name = name[:max(strings.LastIndexByte(name, '/'), 0)] {
		if class, err := c.Plugin.Class(name); class != nil && err == nil {
			if value, found := class.Defaults[variable.Name]; found {
				return value, true
			}
		}
	}
	return variable.GetDefault(), variable.Default != nil
}

// ClassNames lists the classes that plugins provide, sorted.
func (r *Registry) ClassNames() []string { return slices.Sorted(maps.Keys(r.classes)) }

// NewScripts returns the plugins' scripts that it has not returned before.
func (r *Registry) NewScripts() []Script {
	scripts := r.scripts
	r.scripts = nil
	return scripts
}

// HasCommand reports whether the class's objects take a command.
func (c *Class) HasCommand(name string) bool {
	if c.commands == nil {
		c.commands = make(map[string]bool, len(c.Commands))
		for _, command := range c.Commands {
			c.commands[command.Name] = true
		}
	}
	return c.commands[name]
}
