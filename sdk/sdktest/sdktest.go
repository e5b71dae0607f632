// Package sdktest runs scripts against plugins in a Go test.
//
// Importing it lets the test binary serve as the plugin's executable:
//
//	func TestMain(m *testing.M) { sdktest.Main(m, myplugin.Plugin()) }
//
//	func TestDelivery(t *testing.T) {
//		got := sdktest.Run(t, script, myplugin.Plugin())
//		...
//	}
package sdktest

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"nsgo/internal/session"
	"nsgo/registry"
	"nsgo/sdk"
)

// Main is the body of TestMain. The plugins are all that the tests' scripts use.
func Main(m *testing.M, plugins ...*sdk.Plugin) {
	if sdk.Started() {
		sdk.Serve(plugins...)
	}
	os.Exit(m.Run())
}

// Result is how a script ended.
type Result struct {
	Status         int
	Stdout, Stderr string
}

// Run runs a script that must succeed, and returns its standard output.
func Run(t testing.TB, script string, plugins ...*sdk.Plugin) string {
	t.Helper()
	result := Try(t, script, plugins...)
	if result.Status != 0 {
		t.Fatalf("the script exits with status %d: %s", result.Status, result.Stderr)
	}
	return result.Stdout
}

// Try runs a script twice: with the plugins linked in, and with each in a
// process of its own. The test fails if the two differ, which shows that a
// plugin depends on something that does not cross the boundary.
//
// The script's variable argv holds a folder for the files that it writes.
func Try(t testing.TB, script string, plugins ...*sdk.Plugin) Result {
	t.Helper()
	linked := run(t, script, registry.Options{Bundle: plugins, Placement: registry.Linked})
	isolated := run(t, script, registry.Options{Bundle: plugins, Placement: registry.Isolated, HangLimit: time.Minute})
	if linked != isolated {
		t.Fatalf("the result depends on where the plugins run\nlinked:   %+v\nisolated: %+v", linked, isolated)
	}
	return linked
}

func run(t testing.TB, script string, plugins registry.Options) Result {
	t.Helper()
	folder := t.TempDir()
	path := filepath.Join(folder, "test.tcl")
	if err := os.WriteFile(path, []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	var stdout, stderr bytes.Buffer
	s, err := session.New(session.Options{Plugins: plugins, Stdin: strings.NewReader(""), Stdout: &stdout, Stderr: &stderr})
	if err != nil {
		t.Fatal(err)
	}
	status := s.Finish(s.RunFile(path, []string{folder}))
	return Result{status, stdout.String(), strings.ReplaceAll(stderr.String(), folder+string(filepath.Separator), "")}
}
