//go:build conformance

package conformance

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
)

var (
	ns2       = flag.String("ns2", "/usr/bin/ns", "the ns-2.35 executable")
	installed = flag.String("examples", "/usr/share/doc/ns2/examples/tcl", "ns-2's tcl folder")
	ours      = flag.String("ns", "", "the executable to test, by its full path; by default cmd/ns is built")
	allAreas  = flag.Bool("all", false, "run the areas that are not supported too")
	need      = flag.Float64("need", 97, "the percentage of the supported areas' cases that must be identical")
)

const (
	referenceSeconds = 10 // a case that takes ns-2 longer is left out
	ourSeconds       = 120
)

// ourWarning captures a warning without its place.
var ourWarning = regexp.MustCompile(`(?m)^(?:\S+: )?warning: (.*?)(?: \(written at .*\))?$`)

// A tally is what became of an area's cases.
type tally struct {
	sync.Mutex
	identical, leftOut int
	differences        []string
	warned             map[string][]string // the cases that get each warning
}

func (y *tally) total() int { return y.identical + len(y.differences) }

// TestSuites runs ns-2's validation suites and examples under both simulators.
// A case counts if ns-2 finishes it in time and, where we differ, gives the same result twice.
func TestSuites(t *testing.T) {
	for _, path := range []string{*ns2, *installed} {
		if _, err := os.Stat(path); err != nil {
			t.Fatalf("%v; install Debian's ns2, ns2-examples and gawk", err)
		}
	}
	ns, w := build(t), newWorkspace(t, *installed)
	var identical, total int
	for _, area := range areas {
		if !area.supported && !*allAreas {
			continue
		}
		y := &tally{warned: map[string][]string{}}
		t.Run(area.name, func(t *testing.T) {
			for _, script := range area.scripts(t, w.examples()) {
				t.Run(script.name, func(t *testing.T) {
					t.Parallel()
					y.compare(t, w, ns, script)
				})
			}
		})
		y.print(area.name)
		if area.supported {
			identical, total = identical+y.identical, total+y.total()
		}
	}
	fmt.Printf("supported areas: %d/%d identical\n", identical, total)
	if 100*float64(identical) < *need*float64(total) {
		t.Errorf("fewer than %v%% are identical", *need)
	}
}

func build(t *testing.T) string {
	if *ours != "" {
		return *ours
	}
	ns := filepath.Join(t.TempDir(), "ns")
	if said, err := exec.Command("go", "build", "-o", ns, "nsgo/cmd/ns").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	return ns
}

func (y *tally) compare(t *testing.T, w workspace, ns string, s script) {
	leaveOut := func(reason string) {
		y.Lock()
		defer y.Unlock()
		y.leftOut++
		t.Skip(reason)
	}
	want, _ := w.run(t, Reference(*ns2), s, referenceSeconds)
	if want.Status != 0 {
		leaveOut("ns-2 fails or takes too long")
	}
	got, stderr := w.run(t, []string{ns}, s, ourSeconds)
	difference := got.Difference(want)
	if got.Status != 0 {
		complaint, _, _ := strings.Cut(strings.TrimSpace(ourWarning.ReplaceAllString(stderr, "")), "\n")
		difference += ": " + complaint
	} else if difference != "" {
		if again, _ := w.run(t, Reference(*ns2), s, referenceSeconds); again.Difference(want) != "" {
			leaveOut("ns-2 does not repeat its own result")
		}
	}
	y.Lock()
	defer y.Unlock()
	if difference == "" {
		y.identical++
	} else {
		y.differences = append(y.differences, s.name+": "+difference)
	}
	for _, warning := range ourWarning.FindAllStringSubmatch(stderr, -1) {
		if !slices.Contains(y.warned[warning[1]], s.name) {
			y.warned[warning[1]] = append(y.warned[warning[1]], s.name)
		}
	}
}

func (y *tally) print(area string) {
	if y.total()+y.leftOut == 0 {
		return
	}
	fmt.Printf("%s: %d/%d identical, %d left out\n", area, y.identical, y.total(), y.leftOut)
	for _, difference := range slices.Sorted(slices.Values(y.differences)) {
		fmt.Println("  differs:", difference)
	}
	for _, warning := range slices.Sorted(maps.Keys(y.warned)) {
		fmt.Printf("  warns in %d, such as %s: %s\n", len(y.warned[warning]), slices.Min(y.warned[warning]), warning)
	}
}
