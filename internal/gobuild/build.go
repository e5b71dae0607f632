// Package gobuild makes executables with the user's Go toolchain: a plugin from
// a folder, a git URL or a package, and an ns with more plugins bundled.
package gobuild

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"nsgo/registry"
)

// Builder builds against the source of the running ns.
type Builder struct {
	Source fs.FS
	// Progress gets what git and go say.
	Progress io.Writer
}

const gitURL = `^(https?|ssh|git|file)://|^[\w.-]+@[\w.-]+:`

// Plugin returns the executable that source is or builds to, and a name for the
// source that holds from any folder. What it makes goes in scratch.
func (b Builder) Plugin(source, scratch string) (executable, origin string, err error) {
	info, missing := os.Stat(source)
	executable = filepath.Join(scratch, withExtension("plugin"))
	switch {
	case missing == nil && isBareRepository(source), missing != nil && regexp.MustCompile(gitURL).MatchString(source):
		return executable, source, b.fromGit(source, scratch, executable)
	case missing == nil:
		if origin, err = filepath.Abs(source); err != nil || !info.IsDir() {
			return origin, origin, err
		}
		return executable, origin, b.fromFolder(origin, scratch, executable)
	case isPackage(source):
		return executable, source, b.fromPackage(source, scratch, executable)
	}
	return "", "", fmt.Errorf("there is no file or folder %s, and it is neither a git URL nor a Go PACKAGE@VERSION", source)
}

func withExtension(name string) string {
	if runtime.GOOS == "windows" {
		return name + ".exe"
	}
	return name
}

func isBareRepository(folder string) bool {
	_, err := os.Stat(filepath.Join(folder, "objects"))
	return err == nil && strings.HasSuffix(filepath.Clean(folder), ".git")
}

func isPackage(source string) bool {
	host, _, _ := strings.Cut(source, "/")
	return strings.Contains(source, "@") && strings.Index(host, ".") > 0 && !strings.HasPrefix(source, "-")
}

// fromGit takes URL, or URL#REVISION or URL@REVISION for a tag, branch or commit.
func (b Builder) fromGit(source, scratch, executable string) error {
	url, revision, _ := strings.Cut(source, "#")
	if at := strings.LastIndexByte(url, '@'); revision == "" && at > strings.LastIndexAny(url, "/:") {
		url, revision = url[:at], url[at+1:]
	}
	if strings.HasPrefix(revision, "-") {
		return fmt.Errorf("%q is not a tag, branch or commit", revision)
	}
	clone := filepath.Join(scratch, "clone")
	_, err := b.run("", "git", "clone", "--quiet", "--", url, clone)
	if err == nil && revision != "" {
		_, err = b.run(clone, "git", "checkout", "--quiet", revision, "--")
	}
	if err != nil {
		return err
	}
	return b.fromFolder(clone, scratch, executable)
}

func (b Builder) fromFolder(folder, scratch, executable string) error {
	root, err := moduleRoot(folder)
	if err != nil {
		return err
	}
	flags, err := b.supplySDK(root, scratch)
	if err != nil {
		return err
	}
	return b.buildMain(folder, ".", executable, flags)
}

func moduleRoot(folder string) (string, error) {
	for root := folder; ; root = filepath.Dir(root) {
		if hasModule(root) {
			return root, nil
		}
		if root == filepath.Dir(root) {
			return "", fmt.Errorf("%s is not in a Go module; name the plugin's executable instead, or start one with `ns plugin new`", folder)
		}
	}
}

func (b Builder) fromPackage(source, scratch, executable string) error {
	if err := b.InitModule(scratch, "build"); err != nil {
		return err
	}
	if _, err := b.run(scratch, "go", "get", source); err != nil {
		return err
	}
	pkg, _, _ := strings.Cut(source, "@")
	return b.buildMain(scratch, pkg, executable, []string{"-mod=mod"})
}

// buildMain builds the package, or else the one program below it.
func (b Builder) buildMain(folder, pkg, executable string, flags []string) error {
	const format = `{{if eq .Name "main"}}{{.ImportPath}}{{end}}`
	var programs []string
	for _, pattern := range []string{pkg, pkg + "/..."} {
		listed, err := b.run(folder, "go", slices.Concat([]string{"list", "-e", "-find", "-f", format}, flags, []string{pattern})...)
		if err != nil {
			return err
		}
		if programs = strings.Fields(listed); len(programs) > 0 {
			break
		}
	}
	named := slices.DeleteFunc(slices.Clone(programs), func(program string) bool {
		return !strings.HasPrefix(path.Base(program), registry.ExecutablePrefix)
	})
	switch {
	case len(named) == 1:
		programs = named
	case len(programs) == 0:
		return errors.New("it has no main package; a plugin needs one whose main calls sdk.Serve")
	case len(programs) > 1:
		return fmt.Errorf("it has several programs (%s); name the folder of one", strings.Join(programs, ", "))
	}
	return b.build(folder, programs[0], executable, flags)
}

// build makes the same bytes from the same source and toolchain, so that a lock file's checksum can be met again.
func (b Builder) build(folder, pkg, executable string, flags []string) error {
	_, err := b.run(folder, "go", slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-o", executable}, flags, []string{pkg})...)
	return err
}

func (b Builder) run(folder, program string, args ...string) (string, error) {
	var output bytes.Buffer
	command := exec.Command(program, args...)
	command.Dir, command.Stdout, command.Stderr = folder, &output, b.Progress
	command.Env = append(command.Environ(), "CGO_ENABLED=0", "GOWORK=off")
	err := command.Run()
	if errors.Is(err, exec.ErrNotFound) {
		return "", fmt.Errorf("building from source needs %s, which is not installed; a plugin's executable can be installed without it", program)
	} else if err != nil {
		return "", fmt.Errorf("%s %s failed: %w", program, args[0], err)
	}
	return output.String(), nil
}
