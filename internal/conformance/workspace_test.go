//go:build conformance

package conformance

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// The suites pipe their traces through plotting filters that Debian leaves out.
// Passing the input on unchanged makes the comparison cover the whole trace.
const (
	filters     = "getrc raw2xg raw2gp raw2xg-sctp set_flow_id tcpf2xgr ns2oldns.pl"
	passThrough = "#!/usr/bin/perl\n@ARGV = (@ARGV && -f $ARGV[-1]) ? ($ARGV[-1]) : ();\nprint while <>;\n"
	viewers     = "nam xgraph gnuplot"
)

// notInput matches what the package holds in test/ that no suite reads: its drivers, and the output of past runs.
var notInput = regexp.MustCompile(`^test/(test-(output|all).*|temp\d*\..*|all\..*|out\..*|.*\.(tr|xgr|nam)(\.gz)?)$`)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A workspace is a folder with the unpacked examples in tcl/, and the programs that they start.
type workspace string

func (w workspace) examples() string { return filepath.Join(string(w), "tcl") }
func (w workspace) viewers() string  { return filepath.Join(string(w), "viewers") }

func newWorkspace(t *testing.T, installed string) workspace {
	w := workspace(t.TempDir())
	write := func(path string, content []byte) {
		must(t, os.MkdirAll(filepath.Dir(path), 0o755))
		must(t, os.WriteFile(path, content, 0o755))
	}
	must(t, fs.WalkDir(os.DirFS(installed), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || notInput.MatchString(path) {
			return err
		}
		content, err := os.ReadFile(filepath.Join(installed, path))
		if err != nil && entry.Type() == fs.ModeSymlink {
			return nil // some links lead to files that Debian leaves out
		}
		must(t, err)
		write(filepath.Join(w.examples(), path), content)
		if plain, packed := strings.CutSuffix(path, ".gz"); packed {
			write(filepath.Join(w.examples(), plain), unpack(t, content))
		}
		return nil
	}))
	for name := range strings.FieldsSeq(filters) {
		write(filepath.Join(string(w), "bin", name), []byte(passThrough))
	}
	for name := range strings.FieldsSeq(viewers) {
		write(filepath.Join(w.viewers(), name), []byte("#!/bin/sh\n"))
	}
	return w
}

func unpack(t *testing.T, packed []byte) []byte {
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	content, err := io.ReadAll(reader)
	must(t, err)
	return content
}

// layOut makes a scratch twin of a folder of examples, with links to everything around it.
// Data files are copied, since a script may overwrite them.
func (w workspace) layOut(t *testing.T, folder string) string {
	from, to := string(w), t.TempDir()
	for _, next := range append(strings.Split("tcl/"+folder, "/"), "") {
		entries, err := os.ReadDir(from)
		must(t, err)
		for _, entry := range entries {
			original, twin := filepath.Join(from, entry.Name()), filepath.Join(to, entry.Name())
			switch {
			case entry.Name() == next:
				must(t, os.Mkdir(twin, 0o755))
			case next != "" || entry.IsDir() || filepath.Ext(original) == ".tcl":
				must(t, os.Symlink(original, twin))
			default:
				content, err := os.ReadFile(original)
				must(t, err)
				must(t, os.WriteFile(twin, content, 0o755))
				must(t, os.Chtimes(twin, time.Time{}, time.Unix(0, 0)))
			}
		}
		from, to = filepath.Join(from, next), filepath.Join(to, next)
	}
	return to
}

// run limits processor time, not the wall clock's, so that a busy machine counts the same cases.
func (w workspace) run(t *testing.T, simulator []string, s script, cpuSeconds int) (outcome Outcome, stderr string) {
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
	defer cancel()
	limited := append([]string{"-c", fmt.Sprintf(`ulimit -c 0; ulimit -t %d; exec "$@"`, cpuSeconds), "sh"}, simulator...)
	command := exec.CommandContext(ctx, "sh", append(limited, s.args...)...)
	command.Dir = w.layOut(t, s.folder)
	command.Env = append(os.Environ(), "LC_ALL=C", "PATH="+w.viewers()+":"+os.Getenv("PATH"))
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
	var said, complained strings.Builder
	command.Stdout, command.Stderr = &said, &complained
	var exit *exec.ExitError
	if err := command.Run(); !errors.As(err, &exit) {
		must(t, err)
	}
	outcome, err := Collect(command.ProcessState.ExitCode(), said.String(), command.Dir)
	must(t, err)
	return outcome, complained.String()
}
