package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// TestMistakes runs scripts whose first line says what must happen:
//
//	# error: WORD...    exit status 1, with the words and the place marked <-- on standard error
//	# warning: WORD...  the same with exit status 0
//	# prints: WORD...   exit status 0, with the words on standard output
//
// A second line "# never: TEXT" names what standard error must not hold.
func TestMistakes(t *testing.T) {
	eachScript(t, "testdata/mistakes/*.tcl", expectReport())
}

func TestCheckFindsMistakesWithoutRunning(t *testing.T) {
	eachScript(t, "testdata/mistakes/check/*.tcl", expectReport("check", "--strict"))
}

func expectReport(command ...string) func(t *testing.T, script string) {
	return func(t *testing.T, script string) {
		lines := strings.Split(readFile(t, script), "\n")
		words := strings.Fields(strings.TrimLeft(lines[0], "\ufeff# "))
		kind, words := words[0], words[1:]
		for i, line := range lines {
			if strings.Contains(line, "<--") {
				words = append(words, fmt.Sprintf("%s:%d", filepath.Base(script), i+1))
			}
		}
		run := runNS(t, append(slices.Clone(command), script)...)
		said, wantStatus := run.stderr, 0
		switch kind {
		case "error:":
			wantStatus = 1
		case "prints:":
			said = run.stdout
		case "warning:":
		default:
			t.Fatalf("the first line starts with %q", kind)
		}
		if run.status != wantStatus || strings.Contains(run.stderr, "goroutine ") || strings.Contains(run.stderr, "internal error") {
			t.Fatalf("exit status %d, want %d: %s", run.status, wantStatus, run.stderr)
		}
		for _, word := range words {
			if !strings.Contains(strings.ToLower(said), strings.ToLower(word)) {
				t.Errorf("it does not say %q: %s", word, said)
			}
		}
		if unwanted, found := strings.CutPrefix(lines[1], "# never: "); found && strings.Contains(run.stderr, unwanted) {
			t.Errorf("it says %q: %s", unwanted, run.stderr)
		}
	}
}
