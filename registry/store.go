package registry

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/lockedfile"
	"google.golang.org/protobuf/encoding/protojson"

	"nsgo/pluginapi/pb"
)

const (
	storeFormat = 1
	recordName  = "plugin.json"
)

// Store is the user's installed plugins. Each has a folder NAME/VERSION with
// its executable and a record; renaming the record into place is what installs it.
type Store struct {
	Folder string // "" is a store with nothing in it
}

// record is what is known of an installed plugin without running it.
type record struct {
	Format     int             `json:"format"`
	Executable string          `json:"executable"`
	SHA256     string          `json:"sha256"`
	Source     string          `json:"source,omitempty"`
	Manifest   json.RawMessage `json:"manifest"`
}

// UserStore is the store that NS_PLUGIN_HOME names, or else the usual one.
func UserStore() Store {
	folder := os.Getenv("NS_PLUGIN_HOME")
	if config, err := os.UserConfigDir(); folder == "" && err == nil {
		folder = filepath.Join(config, "nsgo", "plugins")
	}
	if absolute, err := filepath.Abs(folder); folder != "" && err == nil {
		folder = absolute
	}
	return Store{folder}
}

// List returns the plugins by name and version, and an error for each record that cannot be read.
func (s Store) List() (plugins []*Plugin, faults []error) {
	if s.Folder == "" {
		return nil, nil
	}
	names, _ := os.ReadDir(s.Folder) // it is made by the first install
	for _, name := range names {
		versions, _ := os.ReadDir(filepath.Join(s.Folder, name.Name())) // it may be a file
		for _, version := range versions {
			folder := filepath.Join(s.Folder, name.Name(), version.Name())
			if _, err := os.Stat(filepath.Join(folder, recordName)); err != nil {
				continue
			}
			if plugin, err := readRecord(folder); err == nil {
				plugins = append(plugins, plugin)
			} else if !errors.Is(err, os.ErrNotExist) {
				faults = append(faults, fmt.Errorf("%s: %w", filepath.Join(folder, recordName), err))
			}
		}
	}
	slices.SortStableFunc(plugins, func(a, b *Plugin) int {
		if a.Name != b.Name {
			return strings.Compare(a.Name, b.Name)
		}
		return compareVersions(a.Version, b.Version)
	})
	return plugins, faults
}

func readRecord(folder string) (*Plugin, error) {
	data, err := os.ReadFile(filepath.Join(folder, recordName))
	if err != nil {
		return nil, err
	}
	var stored record
	manifest := &pb.Manifest{}
	err = json.Unmarshal(data, &stored)
	if stored.Format > storeFormat {
		return nil, fmt.Errorf("it has format %d, and this ns reads up to %d; use a newer ns", stored.Format, storeFormat)
	}
	if err == nil {
		err = protojson.UnmarshalOptions{DiscardUnknown: true}.Unmarshal(stored.Manifest, manifest)
	}
	if err == nil {
		err = checkManifest(manifest)
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged (%w); install the plugin again", err)
	}
	path, err := filepath.Abs(filepath.Join(folder, filepath.Base(stored.Executable)))
	return &Plugin{Manifest: manifest, Origin: FromStore, Path: path, Source: stored.Source, Checksum: stored.SHA256}, err
}

// exclusively runs change while no other ns changes the store.
func (s Store) exclusively(change func() error) error {
	if s.Folder == "" {
		return errors.New("there is no home folder for the plugin store; set NS_PLUGIN_HOME")
	}
	if err := os.MkdirAll(s.Folder, 0o777); err != nil {
		return err
	}
	unlock, err := lockedfile.MutexAt(filepath.Join(s.Folder, ".lock")).Lock()
	if err != nil {
		return err
	}
	defer unlock()
	return change()
}

// Install copies an executable into the store, in place of any build of the same version.
func (s Store) Install(executable, source string, manifest *pb.Manifest) (*Plugin, error) {
	if err := checkManifest(manifest); err != nil {
		return nil, err
	}
	content, err := os.ReadFile(executable)
	if err != nil {
		return nil, err
	}
	sum := sha256.Sum256(content)
	stored := record{Format: storeFormat, SHA256: hex.EncodeToString(sum[:]), Source: source}
	stored.Executable = ExecutablePrefix + manifest.Name + "-" + stored.SHA256[:12]
	if strings.EqualFold(filepath.Ext(executable), ".exe") {
		stored.Executable += ".exe"
	}
	if stored.Manifest, err = protojson.Marshal(manifest); err != nil {
		return nil, err
	}
	text, err := json.MarshalIndent(stored, "", " ")
	if err != nil {
		return nil, err
	}
	folder := filepath.Join(s.Folder, manifest.Name, manifest.Version)
	err = s.exclusively(func() error {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return err
		}
		if err := replaceFile(filepath.Join(folder, stored.Executable), content, 0o755); err != nil {
			return err
		}
		if err := replaceFile(filepath.Join(folder, recordName), append(text, '\n'), 0o644); err != nil {
			return err
		}
		leftovers, _ := os.ReadDir(folder)
		for _, file := range leftovers {
			if file.Name() != recordName && file.Name() != stored.Executable {
				_ = os.Remove(filepath.Join(folder, file.Name())) // an earlier build; the next install tries again
			}
		}
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("cannot install %s %s: %w", manifest.Name, manifest.Version, err)
	}
	return readRecord(folder)
}

// Remove deletes the versions that NAME or NAME@VERSION stands for, damaged ones too, and returns them.
// A bare name is refused if there are several, unless all is set.
func (s Store) Remove(spec string, all bool) (removed []string, err error) {
	name, version := SplitSpec(spec)
	if err := CheckName(name); err != nil {
		return nil, err
	}
	err = s.exclusively(func() error {
		entries, _ := os.ReadDir(filepath.Join(s.Folder, name)) // none is reported below
		for _, entry := range entries {
			if versionMatches(entry.Name(), version) {
				removed = append(removed, entry.Name())
			}
		}
		switch {
		case len(removed) == 0:
			return fmt.Errorf("%s is not in the store; `ns plugin list` shows what is", spec)
		case len(removed) > 1 && !all:
			return fmt.Errorf("%s could be %s; name one as %s@%s, or add --all", spec, strings.Join(removed, " or "), name, removed[0])
		}
		for _, version := range removed {
			folder := filepath.Join(s.Folder, name, version)
			_ = os.Remove(filepath.Join(folder, recordName)) // first, so that no run sees half a plugin
			if err := os.RemoveAll(folder); err != nil {
				return err
			}
		}
		_ = os.Remove(filepath.Join(s.Folder, name)) // if it is empty
		return nil
	})
	return removed, err
}

// Verify reports an installed executable that is missing or has changed.
func (p *Plugin) Verify() error {
	state, err := stateOf(p.Path)
	switch {
	case err != nil:
		return err
	case p.Checksum != "" && state.checksum != p.Checksum:
		return fmt.Errorf("%s has changed since it was installed: its SHA-256 is %s, not %s", p.Path, state.checksum, p.Checksum)
	}
	return nil
}

// fileState is a file's checksum, and the means to see cheaply that it still holds.
type fileState struct {
	checksum string
	info     os.FileInfo
}

func stateOf(path string) (*fileState, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	hash := sha256.New()
	if err == nil {
		_, err = io.Copy(hash, file)
	}
	return &fileState{hex.EncodeToString(hash.Sum(nil)), info}, err
}

func (s *fileState) holdsFor(path string) bool {
	now, err := os.Stat(path)
	return err == nil && os.SameFile(s.info, now) && now.Size() == s.info.Size() && now.ModTime().Equal(s.info.ModTime())
}

// replaceFile writes a file whole or not at all.
func replaceFile(path string, content []byte, mode os.FileMode) error {
	file, err := os.CreateTemp(filepath.Dir(path), ".partial-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // it is gone if all went well
	_, err = file.Write(content)
	if err = errors.Join(err, file.Chmod(mode), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
