package main

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"nsgo/sdk"
)

// asNS makes the test binary behave as ns, so that tests need no build step.
const asNS = "NS_TEST_AS_NS"

func TestMain(m *testing.M) {
	if spec := os.Getenv(asPlugin); spec != "" {
		sdk.Serve(fixturePlugin(spec))
	}
	if os.Getenv(asNS) != "" {
		main()
	}
	os.Exit(m.Run())
}

type outcome struct {
	status         int
	stdout, stderr string
	folder         string
}

// nsCommand prepares a run of ns in a fresh folder, with an empty plugin store.
func nsCommand(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return commandIn(t, self, args...)
}

func commandIn(t *testing.T, program string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	t.Cleanup(cancel)
	command := exec.CommandContext(ctx, program, args...)
	command.Dir = t.TempDir()
	command.Env = append(os.Environ(), asNS+"=1", "LC_ALL=C", "NS_PLACEMENT=", "NS_TRANSPORT=",
		"NS_PLUGIN_PATH=", "NS_PLUGIN_HOME="+filepath.Join(command.Dir, ".store"))
	return command
}

func finish(t *testing.T, command *exec.Cmd) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	var exit *exec.ExitError
	if err := command.Run(); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	return outcome{command.ProcessState.ExitCode(), stdout.String(), stderr.String(), command.Dir}
}

func runNS(t *testing.T, args ...string) outcome {
	t.Helper()
	return finish(t, nsCommand(t, args...))
}

// eachScript runs check in parallel on the scripts that match pattern.
func eachScript(t *testing.T, pattern string, check func(t *testing.T, script string)) {
	scripts, err := filepath.Glob(pattern)
	if err != nil || len(scripts) == 0 {
		t.Fatalf("no script matches %s: %v", pattern, err)
	}
	for _, script := range scripts {
		t.Run(strings.TrimSuffix(filepath.Base(script), ".tcl"), func(t *testing.T) {
			t.Parallel()
			path, err := filepath.Abs(script)
			if err != nil {
				t.Fatal(err)
			}
			check(t, path)
		})
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
