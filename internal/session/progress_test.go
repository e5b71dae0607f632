package session

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"nsgo/internal/linkage"
)

func TestProgressSaysHowLongIsLeftOnlyIfTheEndIsKnown(t *testing.T) {
	start := time.Now()
	before, now := moment{start, 10, 1_000_000}, moment{start.Add(2 * time.Second), 20, 6_000_000}
	for end, want := range map[float64]string{
		420: "ns: 20 of 420 s simulated, 2.50 million events/s, about 1m20s left",
		0:   "ns: 20 s simulated, 2.50 million events/s",
	} {
		if got := describeProgress(before, now, end); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALongRunShowsProgressOnlyOnATerminal(t *testing.T) {
	script := filepath.Join(t.TempDir(), "long.tcl")
	text := "set ns [new Simulator]\n$ns at 1 slow\n$ns at 2 {puts stderr news}\n$ns at 50 {exit 0}\n$ns run"
	if err := os.WriteFile(script, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, terminal := range []bool{true, false} {
		var stderr bytes.Buffer
		s, err := New(Options{Stdout: &stderr, Stderr: &stderr, ShowProgress: terminal})
		if err != nil {
			t.Fatal(err)
		}
		s.Proc(linkage.Method{Name: "slow", Run: func(*linkage.Linkage) {
			s.progress.started = s.progress.started.Add(-time.Minute)
			s.Sim.RequestPause()
		}})
		s.Finish(s.RunFile(script, nil))
		got := stderr.String()
		shownAndErased := strings.Contains(got, "ns: 1 of 50 s simulated") && strings.Contains(got, eraseLine+"news\n")
		if terminal && !shownAndErased || !terminal && got != "news\n" {
			t.Errorf("terminal %v: got %q", terminal, got)
		}
	}
}
