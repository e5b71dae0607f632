package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	record    = flag.Bool("record", false, "record the scenarios' fingerprints from ns-2.35")
	reference = flag.String("ns2", "/usr/bin/ns", "the ns-2.35 executable")
	everyWay  = flag.Bool("every-way", false, "run every scenario over gRPC too, not a sample")
)

// What a compatible simulator may do differently.
var (
	chatter = regexp.MustCompile(`(?m)^(num_nodes is set |INITIALIZE THE LIST|channel\.cc:sendUp|highestAntennaZ_ =|SORTING LISTS` +
		`|warning: Please use -channel|warning: no class variable|\s*see tcl-object\.tcl|warning: using backward compatibility).*\n?|^\s*\n`)
	handle = regexp.MustCompile(`\b_o\d+`)
)

func normalise(name, content string) string {
	if name == "stdout" {
		content = chatter.ReplaceAllString(content, "")
	}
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

// fingerprint has the exit status, and a hash and line count of standard output and of each file written.
func fingerprint(t *testing.T, run outcome) string {
	t.Helper()
	var lines strings.Builder
	add := func(name, content string) {
		content = normalise(name, content)
		fmt.Fprintf(&lines, "%.8x %7d %s\n", sha256.Sum256([]byte(content)), strings.Count(content, "\n"), name)
	}
	fmt.Fprintf(&lines, "exit %d\n", run.status)
	add("stdout", run.stdout)
	entries, err := os.ReadDir(run.folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if entry.Type().IsRegular() {
			add(entry.Name(), readFile(t, filepath.Join(run.folder, entry.Name())))
		}
	}
	return lines.String()
}

func runReference(t *testing.T, args ...string) outcome {
	t.Helper()
	// Line buffering keeps ns-2's C output in order with its Tcl output.
	return finish(t, commandIn(t, "stdbuf", append([]string{"-oL", *reference}, args...)...))
}

// TestScenarios holds our scripts against fingerprints of what ns-2.35 does with them.
func TestScenarios(t *testing.T) {
	eachScript(t, "testdata/scenarios/*.tcl", func(t *testing.T, script string) {
		recorded := strings.TrimSuffix(script, ".tcl") + ".sum"
		if *record {
			run := runReference(t, script)
			if run.status != 0 {
				t.Fatalf("ns-2 exits with %d: %s", run.status, run.stderr)
			}
			if err := os.WriteFile(recorded, []byte(fingerprint(t, run)), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		want := readFile(t, recorded)
		ways := []string{"--placement=linked", "--placement=process", "--placement=isolated"}
		const grpcSample = 16 // gRPC is a hundred times slower
		if *everyWay || crc32.ChecksumIEEE([]byte(filepath.Base(script)))%grpcSample == 0 {
			ways = append(ways, "--transport=grpc")
		}
		for _, way := range ways {
			run := runNS(t, way, script)
			if got := fingerprint(t, run); got != want {
				t.Fatalf("with %s:\n%swant:\n%s%s", way, got, want, run.stderr)
			}
		}
	})
}
