package conformance

import (
	"os"
	"path/filepath"
	"testing"
)

func outcomeOf(t *testing.T, status int, stdout, trace string) Outcome {
	t.Helper()
	folder := t.TempDir()
	if trace != "" {
		if err := os.WriteFile(filepath.Join(folder, "out.nam"), []byte(trace), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	outcome, err := Collect(status, stdout, folder)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestDifference(t *testing.T) {
	const trace = "n -t * -s 0\nn -t * -s 1\n+ -t 1\n- -t 1\n"
	want := outcomeOf(t, 0, "num_nodes is set 2\n\nagent _o12\n", trace)
	for _, c := range []struct {
		status                    int
		stdout, trace, difference string
	}{
		{0, "agent _o7\n", "n -t * -s 1\nn -t * -s 0\n+ -t 1\n- -t 1\n", ""},
		{1, "agent _o7\n", trace, "exit status 1, want 0"},
		{0, "agent _o7\n", "", "writes [stdout], want [stdout out.nam]"},
		{0, "agent _o7\nmore\n", trace, `stdout:2 is "more\n", want ""`},
		{0, "agent _o7\n", "n -t * -s 0\nn -t * -s 1\n- -t 1\n+ -t 1\n", `out.nam:3 is "- -t 1\n", want "+ -t 1\n"`},
	} {
		got := outcomeOf(t, c.status, c.stdout, c.trace)
		if difference := got.Difference(want); difference != c.difference {
			t.Errorf("got %q, want %q", difference, c.difference)
		}
		if same := got.Fingerprint() == want.Fingerprint(); same != (c.difference == "") {
			t.Errorf("fingerprints equal: %v, with the difference %q", same, c.difference)
		}
	}
}
