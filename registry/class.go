package registry

import (
	"fmt"
	"maps"
	"slices"

	"nsgo/pluginapi/pb"
	"nsgo/sdk"
)

// Plugin is one version of one plugin.
type Plugin struct {
	*pb.Manifest
	// Path is its executable, or "" if it is bundled.
	Path string

	registry *Registry
	bundled  *sdk.Plugin
	endpoint *endpoint // once it runs
	usage    usage
}

// Title is the plugin's name and version.
func (p *Plugin) Title() string { return p.Name + " " + p.Version }

// Class is a class that a plugin provides.
type Class struct {
	*pb.Class
	Plugin *Plugin

	undescribed *sdk.Class // a bundled class is described when it is first needed
	commands    map[string]bool
}

// activate makes a plugin's declarations part of the simulation.
func (r *Registry) activate(plugin *Plugin) error {
	if err := r.sim.Headers.Register(plugin.Manifest); err != nil {
		return err
	}
	for i, declared := range plugin.Classes {
		if earlier := r.classes[declared.Name]; earlier != nil {
			return fmt.Errorf("plugins %s and %s both provide the class %s", earlier.Plugin.Title(), plugin.Title(), declared.Name)
		}
		class := &Class{Class: declared, Plugin: plugin}
		if plugin.bundled != nil {
			class.undescribed = plugin.bundled.Classes[i]
		}
		r.classes[declared.Name] = class
	}
	for _, script := range plugin.Scripts {
		r.scripts = append(r.scripts, &pb.Script{Name: plugin.Name + ":" + script.Name, Text: script.Text})
	}
	r.plugins = append(r.plugins, plugin)
	return nil
}

// FindClass returns the class of this name, or nil if no plugin provides one.
func (r *Registry) FindClass(name string) (*Class, error) {
	class := r.classes[name]
	if class == nil || class.undescribed == nil {
		return class, nil
	}
	described, err := class.undescribed.Describe()
	if err != nil {
		return nil, fmt.Errorf("plugin %s: %w", class.Plugin.Title(), err)
	}
	class.Class, class.undescribed = described, nil
	return class, nil
}

// ClassNames lists the classes that plugins provide, sorted.
func (r *Registry) ClassNames() []string { return slices.Sorted(maps.Keys(r.classes)) }

// NewScripts returns the plugins' scripts that it has not returned before.
func (r *Registry) NewScripts() []*pb.Script {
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
