package registry

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"nsgo/pluginapi/suggest"
)

// versions lists the plugins of a name that match a version, in the order of search.
func (r *Registry) versions(name, version string) []*Plugin {
	return slices.DeleteFunc(r.Plugins(), func(p *Plugin) bool { return p.Name != name || !p.Matches(version) })
}

// best picks among versions of one plugin: one that the lock lists, if there
// is any; then from the first place searched; then the highest.
func (r *Registry) best(candidates []*Plugin) *Plugin {
	if locked := slices.DeleteFunc(slices.Clone(candidates), func(p *Plugin) bool { return r.lockedAs(p) == nil }); len(locked) > 0 {
		candidates = locked
	}
	best := candidates[0]
	for _, other := range candidates {
		if other.Origin == best.Origin && compareVersions(other.Version, best.Version) > 0 {
			best = other
		}
	}
	return best
}

// Find returns the plugin that NAME or NAME@VERSION means.
func (r *Registry) Find(spec string) (*Plugin, error) {
	r.Discover()
	name, version := SplitSpec(spec)
	if chosen := r.chosen[name]; chosen != nil && (version == "" || r.pinned[name] && chosen.Matches(version)) {
		return chosen, nil
	}
	if candidates := r.versions(name, version); len(candidates) > 0 {
		return r.best(candidates), nil
	}
	if others := r.versions(name, ""); len(others) > 0 {
		return nil, fmt.Errorf("version %s of plugin %s is not installed, only %s; `ns plugin install` adds it",
			version, name, titles(others, ", "))
	}
	var names []string
	for _, plugin := range r.Plugins() {
		names = append(names, plugin.Name)
	}
	hint := suggest.Hint(name, names)
	if hint == "" {
		hint = "."
	}
	return nil, errors.Join(fmt.Errorf("no plugin %s is installed%s %s", spec, hint, InstallAdvice), errors.Join(r.faults...))
}

// InstallAdvice ends a message about something that no plugin provides.
const InstallAdvice = "`ns plugin list` shows what is installed, and `ns plugin install` adds a plugin"

const sharedLibrary = `^(?:lib)?(.+?)\.(?:so|dylib|dll)(?:\.\d+)*$`

// Load does what the script command load does (manual chapter 28): it chooses
// the plugins that NAME, NAME@VERSION, libNAME.so or a path stands for.
func (r *Registry) Load(spec string) (plugins []*Plugin, err error) {
	name, version := SplitSpec(spec)
	var plugin *Plugin
	switch library := regexp.MustCompile(sharedLibrary).FindStringSubmatch(filepath.Base(spec)); {
	case library != nil:
		plugin, err = r.findLibrary(spec, strings.ToLower(library[1]))
		version = ""
	case strings.ContainsAny(spec, `/\`):
		return r.loadFile(spec)
	case r.overridden[name]:
		plugin = r.chosen[name]
	default:
		if plugin, err = r.Find(spec); err != nil && looksLikePlugin(spec) {
			err = fmt.Errorf("%w\nTo run the file of that name in this folder, write `load ./%s`", err, spec)
		}
	}
	if err != nil {
		return nil, err
	}
	return []*Plugin{plugin}, r.choose(plugin, version != "")
}

func (r *Registry) findLibrary(path, name string) (*Plugin, error) {
	plugin, err := r.Find(name)
	if err == nil {
		return plugin, nil
	}
	if _, missing := os.Stat(path); missing != nil {
		return nil, fmt.Errorf("%s stands for the plugin %s, but %w", path, name, err)
	}
	return nil, fmt.Errorf("%s is a C library, which ns cannot load: it is built against the C++ classes of ns-2, and this ns has none. "+
		"Write its protocol as a plugin (`ns plugin new %s`) and install that; this line will then find it", path, name)
}

func (r *Registry) loadFile(path string) ([]*Plugin, error) {
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, fmt.Errorf("cannot load %s: %w", path, errors.Unwrap(err))
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not a plugin's executable; `ns plugin install %[1]s` builds and installs it", path)
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	plugins := slices.DeleteFunc(slices.Clone(r.files), func(p *Plugin) bool { return p.Path != absolute })
	if len(plugins) == 0 {
		if err := r.checkLockedFile(path); err != nil {
			return nil, err
		}
		if plugins, err = r.inspect(path, FromFile); err != nil {
			return nil, err
		}
		r.files = append(r.files, plugins...)
	}
	for i, plugin := range plugins {
		plugin.Source = path
		if r.overridden[plugin.Name] {
			plugins[i] = r.chosen[plugin.Name]
		} else if err := r.choose(plugin, true); err != nil {
			return nil, err
		}
	}
	return plugins, nil
}

// Override chooses a plugin for one run, whatever the script and the lock say.
func (r *Registry) Override(spec string) error {
	name, _ := SplitSpec(spec)
	r.overridden[name] = false
	plugin, err := r.Find(spec)
	if err != nil {
		return err
	}
	r.overridden[name] = true
	return r.choose(plugin, true)
}

// choose makes the plugin the one that its classes' plain names mean.
func (r *Registry) choose(plugin *Plugin, pinned bool) error {
	if r.chosen[plugin.Name] != plugin {
		if err := r.offer(plugin, true); err != nil {
			return err
		}
		r.chosen[plugin.Name] = plugin
	}
	r.pinned[plugin.Name] = r.pinned[plugin.Name] || pinned
	return plugin.Use()
}

func (r *Registry) isChosen(plugin *Plugin) bool {
	return plugin.bundled == nil && r.chosen[plugin.Name] == plugin
}

// Use makes the plugin part of the experiment: it must agree with the lock, and its headers with the others'.
func (p *Plugin) Use() error {
	if p.used {
		return nil
	}
	r := p.registry
	if err := r.checkLock(p); err != nil {
		return err
	}
	if p.bundled == nil {
		if err := r.sim.Headers.Register(p.Manifest); err != nil {
			return err
		}
	}
	p.used = true
	return nil
}

// Unpinned explains, once, that nothing says which of several installed versions a plain name means. It is "" otherwise.
func (p *Plugin) Unpinned() string {
	r := p.registry
	if p.bundled != nil || r.pinned[p.Name] {
		return ""
	}
	r.pinned[p.Name] = true
	others := slices.DeleteFunc(r.versions(p.Name, ""), func(other *Plugin) bool { return other.bundled != nil || other.Version == p.Version })
	if len(others) == 0 {
		return ""
	}
	return fmt.Sprintf("using plugin %s, but %s is installed too; pin one with `load %s` or `ns plugin lock`", p.Title(), titles(others, ", "), p.Spec())
}
