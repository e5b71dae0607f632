package stdlib

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"nsgo/internal/tcl"
)

var record = flag.Bool("update", false, "record the expected output again from tclsh8.6")

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func needShellTools(t *testing.T) {
	t.Helper()
	for _, tool := range []string{"sh", "cat", "echo", "false", "mv", "printf", "sort", "tr"} {
		if _, err := exec.LookPath(tool); err != nil || runtime.GOOS == "windows" {
			t.Skipf("needs the Unix tool %s", tool)
		}
	}
}

// session is an interpreter in an empty directory, with its output captured.
type session struct {
	*Channels
	t      testing.TB
	stdout bytes.Buffer
}

func newSession(t testing.TB) *session {
	t.Chdir(t.TempDir())
	s, in := &session{t: t}, tcl.New()
	in.Stdin, in.Stdout, in.Stderr = strings.NewReader(""), &s.stdout, &bytes.Buffer{}
	s.Channels = Install(in)
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func (s *session) eval(script string) string {
	s.t.Helper()
	result, err := s.in.Eval(tcl.Str(script))
	if err != nil {
		s.t.Fatal(err)
	}
	return result.String()
}

func (s *session) channel(script string) *Channel {
	s.t.Helper()
	c, err := s.Lookup(s.eval(script))
	if err != nil {
		s.t.Fatal(err)
	}
	return c
}

func runTclsh(t *testing.T, script string) string {
	path := filepath.Join(t.TempDir(), "script.tcl")
	writeFile(t, path, script)
	cmd := exec.Command("tclsh8.6", path)
	cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), "LC_ALL=C.UTF-8")
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("tclsh8.6: %v", err)
	}
	return string(output)
}

// TestScripts compares each script's output with what tclsh8.6 printed.
func TestScripts(t *testing.T) {
	harness := readFile(t, "testdata/harness.tcl")
	paths, err := filepath.Glob("testdata/*.tcl")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".tcl")
		if name == "harness" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			if name == "exec" || name == "file" {
				needShellTools(t)
			}
			script, recording := harness+readFile(t, path), "testdata/"+name+".out"
			if *record {
				writeFile(t, recording, runTclsh(t, script))
			}
			want := strings.Split(readFile(t, recording), "\n")
			s := newSession(t)
			s.eval(script)
			got := strings.Split(s.stdout.String(), "\n")
			for i := range min(len(got), len(want)) {
				if got[i] != want[i] {
					t.Errorf("line %d, after %s\n got %s\nwant %s", i+1, want[max(i-1, 0)], got[i], want[i])
				}
			}
			if len(got) != len(want) {
				t.Errorf("got %d lines, want %d", len(got), len(want))
			}
		})
	}
}
