package gobuild

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	gomodule "golang.org/x/mod/module"
)

// Bundle builds an ns with more plugins in it. Each is a folder or a
// PACKAGE@VERSION whose package has a func Plugin() *sdk.Plugin.
func (b Builder) Bundle(plugins []string, output string) error {
	output, err := filepath.Abs(output)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "ns-build-")
	if err != nil {
		return err
	}
	defer discard(scratch)
	root := filepath.Join(scratch, module)
	if err := b.writeSDK(root); err != nil {
		return err
	}
	var imports, calls strings.Builder
	for i, plugin := range plugins {
		pkg, err := b.require(root, plugin)
		if err != nil {
			return fmt.Errorf("%s: %w", plugin, err)
		}
		fmt.Fprintf(&imports, "import added%d %q\n", i, pkg)
		fmt.Fprintf(&calls, "added%d.Plugin(), ", i)
	}
	source := fmt.Sprintf("package main\nimport \"nsgo/sdk\"\n%sfunc added() []*sdk.Plugin { return []*sdk.Plugin{%s} }\n", &imports, &calls)
	if err := os.WriteFile(filepath.Join(root, "cmd", "ns", "added.go"), []byte(source), 0o666); err != nil {
		return err
	}
	if err := b.build(root, "./cmd/ns", output, []string{"-mod=mod"}); err != nil {
		return fmt.Errorf("%w; each plugin must be a package that is not main and has a func Plugin() *sdk.Plugin", err)
	}
	return nil
}

// require adds a plugin to the module in root, and returns its import path.
func (b Builder) require(root, plugin string) (pkg string, err error) {
	if _, missing := os.Stat(plugin); missing != nil {
		if !isPackage(plugin) {
			return "", fmt.Errorf("there is no such folder, and it is not a Go PACKAGE@VERSION")
		}
		pkg, _, _ = strings.Cut(plugin, "@")
		_, err = b.run(root, "go", "get", plugin)
		return pkg, err
	}
	folder, err := filepath.Abs(plugin)
	if err != nil {
		return "", err
	}
	home, err := moduleRoot(folder)
	if err != nil {
		return "", err
	}
	text, err := os.ReadFile(filepath.Join(home, "go.mod"))
	if err != nil {
		return "", err
	}
	name := modfile.ModulePath(text)
	version := "v0.0.0"
	if _, major, _ := gomodule.SplitPathVersion(name); major != "" {
		version = major[1:] + ".0.0"
	}
	_, err = b.run(root, "go", "mod", "edit", "-require="+name+"@"+version, "-replace="+name+"="+home)
	return name + filepath.ToSlash(strings.TrimPrefix(folder, home)), err
}
