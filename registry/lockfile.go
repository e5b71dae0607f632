package registry

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"nsgo/pluginapi/textfile"
)

const (
	// LockName is the lock file beside a script.
	LockName   = "ns.lock"
	lockFormat = 1
	platform   = runtime.GOOS + "-" + runtime.GOARCH
)

// Lock is the plugins that the scripts of one folder were run with.
type Lock struct {
	Path    string   `toml:"-"`
	Format  int      `toml:"format"`
	Plugins []Locked `toml:"plugin,omitempty"`
}

// Locked is one version of one plugin.
type Locked struct {
	Name    string   `toml:"name"`
	Version string   `toml:"version"`
	Scripts []string `toml:"scripts"`
	// Default means that plain class names mean this version, even the bundle's names.
	Default bool   `toml:"default,omitempty"`
	Bundled bool   `toml:"bundled,omitempty"`
	File    string `toml:"file,omitempty"`   // as the script loads it
	Source  string `toml:"source,omitempty"` // for ns plugin install
	// SHA256 has the executable's checksum for each platform.
	SHA256 map[string]string `toml:"sha256,omitempty"`
}

// ReadLock reads a lock file. One that does not exist is empty.
func ReadLock(path string) (*Lock, error) {
	lock := &Lock{Path: path}
	data, err := os.ReadFile(path)
	if errors.Is(err, os.ErrNotExist) {
		return lock, nil
	} else if err != nil {
		return nil, err
	}
	err = textfile.DecodeTOML(path, data, lock)
	switch {
	case lock.Format > lockFormat:
		return nil, fmt.Errorf("%s has format %d, and this ns reads up to %d; use a newer ns", path, lock.Format, lockFormat)
	case err != nil:
		return nil, err
	case lock.Format < 1:
		return nil, fmt.Errorf("%s has no format line; delete it, and run `ns plugin lock` again", path)
	}
	for _, entry := range lock.Plugins {
		if err := checkIdentity(entry.Name, entry.Version); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	return lock, nil
}

// For returns the entries that bind a script. One that was never locked, or was renamed, is bound by all.
func (l *Lock) For(script string) []Locked {
	own := slices.DeleteFunc(slices.Clone(l.Plugins), func(entry Locked) bool { return !slices.Contains(entry.Scripts, script) })
	if len(own) == 0 {
		return l.Plugins
	}
	return own
}

// Update replaces a script's entries. It keeps those of other scripts, and the checksums of other platforms.
func (l *Lock) Update(script string, entries []Locked) {
	for i := range l.Plugins {
		l.Plugins[i].Scripts = slices.DeleteFunc(l.Plugins[i].Scripts, func(name string) bool { return name == script })
	}
	for _, entry := range entries {
		i := slices.IndexFunc(l.Plugins, entry.sameBuild)
		if i < 0 {
			i, l.Plugins = len(l.Plugins), append(l.Plugins, entry)
		}
		kept := &l.Plugins[i]
		kept.Scripts = slices.Sorted(slices.Values(append(kept.Scripts, script)))
		if kept.SHA256 == nil {
			kept.SHA256 = entry.SHA256
		}
		maps.Copy(kept.SHA256, entry.SHA256)
	}
	l.Plugins = slices.DeleteFunc(l.Plugins, func(entry Locked) bool { return len(entry.Scripts) == 0 })
	slices.SortStableFunc(l.Plugins, func(a, b Locked) int {
		return cmp.Or(strings.Compare(a.Name, b.Name), compareVersions(a.Version, b.Version))
	})
}

func (e Locked) sameBuild(other Locked) bool {
	return e.Name == other.Name && e.Version == other.Version && e.Default == other.Default && e.Bundled == other.Bundled &&
		e.File == other.File && (other.SHA256[platform] == "" || other.SHA256[platform] == e.SHA256[platform])
}

// Write replaces the file, whole or not at all.
func (l *Lock) Write() error {
	l.Format = lockFormat
	text := bytes.NewBufferString("# Written by `ns plugin lock`. Keep it with the scripts beside it.\n")
	if err := toml.NewEncoder(text).Encode(l); err != nil {
		return err
	}
	return replaceFile(l.Path, text.Bytes(), 0o644)
}
