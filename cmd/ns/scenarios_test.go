package main

import (
	"flag"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"nsgo/internal/conformance"
)

var (
	record    = flag.Bool("record", false, "record the scenarios' fingerprints from ns-2.35")
	reference = flag.String("ns2", "/usr/bin/ns", "the ns-2.35 executable")
	everyWay  = flag.Bool("every-way", false, "run every scenario over gRPC too, not a sample")
)

func fingerprint(t *testing.T, run outcome) string {
	t.Helper()
	left, err := conformance.Collect(run.status, run.stdout, run.folder)
	if err != nil {
		t.Fatal(err)
	}
	return left.Fingerprint()
}

func runReference(t *testing.T, args ...string) outcome {
	t.Helper()
	command := conformance.Reference(*reference, args...)
	return finish(t, commandIn(t, command[0], command[1:]...))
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
