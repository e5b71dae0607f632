package gobuild

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
)

const (
	// module is our own module's path.
	module = "nsgo"
	// SDKFolder is where a plugin's module keeps its copy of ours. The path is
	// relative, so that a build's checksum does not depend on where it was made.
	SDKFolder = ".nsgo"
)

// writeSDK copies our source, without its tests, into a new folder, whole or not at all.
func (b Builder) writeSDK(folder string) error {
	partial, err := os.MkdirTemp(filepath.Dir(folder), SDKFolder+"-")
	if err != nil {
		return err
	}
	defer discard(partial)
	err = fs.WalkDir(b.Source, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || strings.HasSuffix(path, "_test.go"):
			return err
		case entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(partial, path), 0o777)
		}
		content, err := fs.ReadFile(b.Source, path)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(partial, path), content, 0o666)
	})
	if err == nil {
		err = os.Rename(partial, folder)
	}
	if err != nil && hasModule(folder) { // another ns has just made it
		return nil
	}
	return err
}

func hasModule(folder string) bool {
	_, err := os.Stat(filepath.Join(folder, "go.mod"))
	return err == nil
}

func discard(folder string) { _ = os.RemoveAll(folder) } // a leftover scratch folder harms nothing

// InitModule makes folder a Go module that can import the SDK, with no call to the network.
func (b Builder) InitModule(folder, path string) error {
	text, err := fs.ReadFile(b.Source, "go.mod")
	if err != nil {
		return err
	}
	ours, err := modfile.Parse("go.mod", text, nil)
	if err != nil {
		return err
	}
	lines := []string{"module " + path, "", "go " + ours.Go.Version, "", "require " + module + " v0.0.0", "",
		"replace " + module + " => ./" + SDKFolder, "", "require ("}
	for _, needed := range ours.Require {
		lines = append(lines, "\t"+needed.Mod.Path+" "+needed.Mod.Version+" // indirect")
	}
	sums, err := fs.ReadFile(b.Source, "go.sum")
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "go.sum"), sums, 0o666)
	}
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "go.mod"), []byte(strings.Join(lines, "\n")+"\n)\n"), 0o666)
	}
	if err != nil {
		return err
	}
	return b.writeSDK(filepath.Join(folder, SDKFolder))
}

// supplySDK returns the go flags that let the module in folder find ours. A
// fresh clone lacks its SDKFolder, and another author's replace may lead nowhere.
func (b Builder) supplySDK(folder, scratch string) (flags []string, err error) {
	text, err := os.ReadFile(filepath.Join(folder, "go.mod"))
	if err != nil {
		return nil, err
	}
	theirs, err := modfile.Parse(filepath.Join(folder, "go.mod"), text, nil)
	if err != nil || theirs.Module == nil || theirs.Module.Mod.Path == module {
		return nil, err
	}
	for _, replace := range theirs.Replace {
		target := replace.New.Path
		if !filepath.IsAbs(target) {
			target = filepath.Join(folder, target)
		}
		switch {
		case replace.Old.Path != module:
		case hasModule(target):
			return nil, nil
		case target == filepath.Join(folder, SDKFolder):
			return nil, b.writeSDK(target)
		}
	}
	if err := b.writeSDK(filepath.Join(scratch, SDKFolder)); err != nil {
		return nil, err
	}
	if err := theirs.AddReplace(module, "", filepath.Join(scratch, SDKFolder), ""); err != nil {
		return nil, err
	}
	patched := filepath.Join(scratch, "patched.mod")
	return []string{"-mod=mod", "-modfile=" + patched}, os.WriteFile(patched, modfile.Format(theirs.Syntax), 0o666)
}
