package otcl

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"strings"
	"testing"

	"nsgo/internal/tcl"
	"nsgo/internal/tcl/stdlib"
)

var recordFrom = flag.String("record-from", "", "an ns-2.35 executable to record the expected output from")

func run(script string) (output string, err error) {
	var out strings.Builder
	in := tcl.New()
	in.Stdout = &out
	channels := stdlib.Install(in)
	Install(in)
	_, err = in.EvalSource("main.tcl", script)
	err = errors.Join(err, channels.Close())
	return out.String(), err
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func TestObjectsBehaveAsInNS2(t *testing.T) {
	const script, recording = "testdata/objects.tcl", "testdata/objects.out"
	if *recordFrom != "" {
		if err := os.WriteFile(recording, must(exec.Command(*recordFrom, script).Output())(t), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	got := strings.Split(must(run(string(must(os.ReadFile(script))(t))))(t), "\n")
	want := strings.Split(string(must(os.ReadFile(recording))(t)), "\n")
	if len(got) != len(want) {
		t.Fatalf("got %d lines, want %d", len(got), len(want))
	}
	for i := range got {
		if got[i] != want[i] {
			t.Errorf("\n got %s\nwant %s", got[i], want[i])
		}
	}
}

func TestErrorReports(t *testing.T) {
	for script, want := range map[string]string{
		"Class A\nA instproc f {} {\n error x}\nA a\na f":         "main.tcl:3: x\n    in a f, called at main.tcl:5",
		"Object o; o set window_ 1\no set windw_":                 `main.tcl:2: can't read "windw_": no such variable; did you mean window_?`,
		"Class A; A instproc init {} {A [incr ::n]}; A a":         "main.tcl:1: too many nested",
		"Object o; o proc unknown args {$self nothing}; o nosuch": "main.tcl:1: too many nested",
	} {
		_, err := run(script)
		if e, ok := errors.AsType[*tcl.Error](err); !ok || !strings.HasPrefix(e.Report(), want) {
			t.Errorf("%q: got %v, want %q", script, err, want)
		}
	}
}
