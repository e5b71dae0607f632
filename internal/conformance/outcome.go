// Package conformance compares what a script does here with what it does under ns-2.35.
// Its test, behind the build tag conformance, does so for ns-2's own suites and examples.
package conformance

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// What a compatible simulator may do differently.
var (
	chatter = regexp.MustCompile(`^(num_nodes is set |INITIALIZE THE LIST|channel\.cc:sendUp|highestAntennaZ_ =|SORTING LISTS` +
		`|warning: Please use -channel|warning: no class variable|\s*see tcl-object\.tcl|warning: using backward compatibility|\s*\n)`)
	handle = regexp.MustCompile(`\b_o\d+`)
)

// Reference is the command that runs ns-2. Line buffering keeps its C output in order with its Tcl output.
func Reference(ns2 string, args ...string) []string {
	return append([]string{"stdbuf", "-oL", ns2}, args...)
}

// Outcome is what a run leaves behind, less what may differ.
type Outcome struct {
	Status  int
	outputs []output // standard output, then the files in order of name
}

type output struct{ name, content string }

// Collect reads the files that a run wrote in folder. Date a file to the Unix epoch to mark it as an input.
func Collect(status int, stdout, folder string) (Outcome, error) {
	said := slices.DeleteFunc(slices.Collect(strings.Lines(stdout)), chatter.MatchString)
	outcome := Outcome{status, []output{{"stdout", normalise(strings.Join(said, ""))}}}
	entries, err := os.ReadDir(folder)
	if err != nil {
		return Outcome{}, err
	}
	for _, entry := range entries {
		if !entry.Type().IsRegular() {
			continue
		}
		info, err := entry.Info()
		if err != nil {
			return Outcome{}, err
		}
		if info.ModTime().Unix() == 0 {
			continue
		}
		content, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return Outcome{}, err
		}
		outcome.outputs = append(outcome.outputs, output{entry.Name(), normalise(string(content))})
	}
	return outcome, nil
}

// normalise hides the numbers of object handles and the order of nam's set-up lines.
func normalise(content string) string {
	if strings.Contains(content, "_o") {
		content = handle.ReplaceAllString(content, "_o")
	}
	if !strings.Contains(content[:min(len(content), 4096)], " -t * ") {
		return content
	}
	var namSetUp, rest []string
	for line := range strings.Lines(content) {
		if strings.HasPrefix(line[1:], " -t * ") {
			namSetUp = append(namSetUp, line)
		} else {
			rest = append(rest, line)
		}
	}
	slices.Sort(namSetUp)
	return strings.Join(append(namSetUp, rest...), "")
}

// Fingerprint has the exit status, and a hash and line count of standard output and of each file written.
func (o Outcome) Fingerprint() string {
	var lines strings.Builder
	fmt.Fprintf(&lines, "exit %d\n", o.Status)
	for _, output := range o.outputs {
		fmt.Fprintf(&lines, "%.8x %7d %s\n", sha256.Sum256([]byte(output.content)), strings.Count(output.content, "\n"), output.name)
	}
	return lines.String()
}

// Difference says where o first departs from want. It is "" if they are identical.
func (o Outcome) Difference(want Outcome) string {
	if o.Status != want.Status {
		return fmt.Sprintf("exit status %d, want %d", o.Status, want.Status)
	}
	if !slices.Equal(o.names(), want.names()) {
		return fmt.Sprintf("writes %v, want %v", o.names(), want.names())
	}
	for i, got := range o.outputs {
		if got == want.outputs[i] {
			continue
		}
		gotLines, wantLines := strings.SplitAfter(got.content, "\n"), strings.SplitAfter(want.outputs[i].content, "\n")
		line := 0
		for gotLines[line] == wantLines[line] { // only the last piece has no newline, so this stops in time
			line++
		}
		return fmt.Sprintf("%s:%d is %.120q, want %.120q", got.name, line+1, gotLines[line], wantLines[line])
	}
	return ""
}

func (o Outcome) names() (names []string) {
	for _, output := range o.outputs {
		names = append(names, output.name)
	}
	return names
}
