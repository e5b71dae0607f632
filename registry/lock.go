package registry

import (
	"cmp"
	"fmt"
	"slices"
)

// Obey holds the run to a script's entries in a lock, and refuses it if a plugin is missing or changed.
func (r *Registry) Obey(lock *Lock, script string) error {
	r.lockPath, r.locked = lock.Path, lock.For(script)
	for _, entry := range r.locked {
		if entry.File != "" || r.overridden[entry.Name] || entry.Bundled && r.bundles(entry) {
			continue
		}
		r.Discover()
		candidates := r.versions(entry.Name, entry.Version)
		if len(candidates) == 0 && entry.Bundled {
			continue // a later ns still runs it; checkLock warns
		}
		if len(candidates) == 0 {
			return fmt.Errorf("%s needs plugin %s %s, which is not installed; %s", r.lockPath, entry.Name, entry.Version, entry.advice())
		}
		plugin := candidates[max(slices.IndexFunc(candidates, entry.accepts), 0)]
		err := plugin.Use()
		if err == nil && entry.Default && r.chosen[entry.Name] == nil {
			err = r.choose(plugin, true)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *Registry) bundles(entry Locked) bool {
	i := slices.IndexFunc(r.bundle, func(p *Plugin) bool { return p.Name == entry.Name && p.Version == entry.Version })
	if i >= 0 && entry.Default {
		r.chosen[entry.Name], r.pinned[entry.Name] = r.bundle[i], true
	}
	return i >= 0
}

func (e Locked) advice() string {
	return fmt.Sprintf("install that build with `ns plugin install %s`, or lock what you have with `ns plugin lock`", cmp.Or(e.Source, "SOURCE"))
}

// accepts reports whether the plugin's executable has the entry's checksum.
func (e Locked) accepts(p *Plugin) bool {
	if p.verified == nil {
		p.verified, _ = stateOf(p.Path) // an unreadable file is not accepted
	}
	return p.verified != nil && p.verified.checksum == e.SHA256[platform]
}

func (r *Registry) lockedAs(p *Plugin) *Locked {
	for i, entry := range r.locked {
		if entry.Name == p.Name && entry.Version == p.Version {
			return &r.locked[i]
		}
	}
	return nil
}

func (r *Registry) checkLock(p *Plugin) error {
	entry := r.lockedAs(p)
	other := slices.IndexFunc(r.locked, func(entry Locked) bool { return entry.Name == p.Name })
	switch {
	case len(r.locked) == 0 || r.overridden[p.Name] || p.bundled != nil && (entry != nil || other < 0):
	case entry == nil && other < 0:
		r.warn("%s does not list plugin %s; `ns plugin lock` adds it", r.lockPath, p.Title())
	case entry == nil && p.bundled != nil:
		r.warn("%s was made with plugin %s %s, and this ns bundles %s; results may differ", r.lockPath, p.Name, r.locked[other].Version, p.Version)
	case entry == nil:
		return fmt.Errorf("%s has plugin %s at %s, not %s; run `ns plugin lock` again, or add `--plugin %s` for one run",
			r.lockPath, p.Name, r.locked[other].Version, p.Version, p.Spec())
	case entry.SHA256[platform] == "":
		r.warn("%s has no checksum of plugin %s for %s; `ns plugin lock` adds it", r.lockPath, p.Title(), platform)
	case !entry.accepts(p):
		return r.changed(*entry, p)
	}
	return nil
}

// checkLockedFile refuses a changed file before it is run at all.
func (r *Registry) checkLockedFile(path string) error {
	for _, entry := range r.locked {
		if file := (&Plugin{Path: path}); entry.File == path && entry.SHA256[platform] != "" && !r.overridden[entry.Name] && !entry.accepts(file) {
			return r.changed(entry, file)
		}
	}
	return nil
}

func (r *Registry) changed(entry Locked, p *Plugin) error {
	problem := "is missing"
	if p.verified != nil {
		problem = fmt.Sprintf("has changed: its SHA-256 checksum is %.16s..., not %.16s...", p.verified.checksum, entry.SHA256[platform])
	}
	return &Fault{fmt.Sprintf("plugin %s %s is not the build that %s records: %s %s; %s", entry.Name, entry.Version, r.lockPath, p.Path, problem, entry.advice())}
}

func (r *Registry) warn(format string, args ...any) { r.host.Warn(nil, fmt.Sprintf(format, args...)) }

// Used describes the plugins that the run has used so far, for a lock.
func (r *Registry) Used() (entries []Locked, err error) {
	for _, p := range r.Plugins() {
		if !p.used {
			continue
		}
		entry := Locked{Name: p.Name, Version: p.Version, Default: r.isDefault(p), Bundled: p.bundled != nil, Source: p.Source}
		if p.Origin == FromFile {
			entry.File, entry.Source = p.Source, ""
		}
		if p.bundled == nil {
			state, err := stateOf(p.Path)
			if err != nil {
				return nil, err
			}
			entry.SHA256 = map[string]string{platform: state.checksum}
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

// isDefault reports whether choosing p would leave every plain name as it is in this run.
func (r *Registry) isDefault(p *Plugin) bool {
	if chosen := r.chosen[p.Name]; chosen != nil {
		return chosen == p
	}
	for name, class := range p.classes {
		if r.classes[name] != class {
			return false
		}
	}
	return true
}
