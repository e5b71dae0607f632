package main

import (
	"bufio"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

const endlessTraffic = `
set ns [new Simulator]
$ns trace-all [open [lindex $argv 0] w]
set a [$ns node]; set b [$ns node]
$ns duplex-link $a $b 1Mb 1ms DropTail
set cbr [[$ns create-connection UDP $a Null $b 0] attach-app Traffic/CBR]
$ns at 0 {$cbr start}
$ns at 5 {puts running; flush stdout}
$ns run
`

func writeScript(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "script.tcl")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func childrenOf(t *testing.T, pid int) []int {
	lists, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/children", pid))
	var children []int
	for _, list := range lists {
		for _, word := range strings.Fields(readFile(t, list)) {
			child, _ := strconv.Atoi(word)
			children = append(children, child)
		}
	}
	return children
}

func isRunning(pid int) bool {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	return err == nil && !strings.Contains(string(status), "zombie")
}

func TestASignalLeavesNothingBehind(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
		for _, transport := range []string{"shm", "grpc"} {
			command := nsCommand(t, "--transport", transport, writeScript(t, endlessTraffic), "out.tr")
			scratch := t.TempDir()
			command.Env = append(command.Env, "TMPDIR="+scratch)
			stdout, _ := command.StdoutPipe()
			if err := command.Start(); err != nil {
				t.Fatal(err)
			}
			if line, _ := bufio.NewReader(stdout).ReadString('\n'); line != "running\n" {
				t.Fatalf("it printed %q", line)
			}
			children := childrenOf(t, command.Process.Pid)
			if len(children) != 1 {
				t.Fatalf("the children are %v, want one", children)
			}
			_ = command.Process.Signal(signal)
			_ = command.Wait()
			for deadline := time.Now().Add(time.Minute); isRunning(children[0]); time.Sleep(5 * time.Millisecond) {
				if signal != syscall.SIGKILL || time.Now().After(deadline) {
					t.Fatalf("%v, %s: the plugin outlives ns", signal, transport)
				}
			}
			if left, _ := os.ReadDir(scratch); len(left) > 0 {
				t.Errorf("%v, %s: %s is left behind", signal, transport, left[0].Name())
			}
			if signal == syscall.SIGKILL {
				continue
			}
			trace := readFile(t, filepath.Join(command.Dir, "out.tr"))
			if status := command.ProcessState.ExitCode(); status != 128+int(signal) || !strings.HasSuffix(trace, "\n") || !strings.Contains(trace, "\nr 4.99") {
				t.Errorf("%v, %s: exit status %d, and the trace ends %q", signal, transport, status, trace[max(0, len(trace)-80):])
			}
		}
	}
}

func TestAFullDiskIsAnError(t *testing.T) {
	for _, script := range []string{endlessTraffic, `puts [open [lindex $argv 0] w] "never flushed"; exit 0`} {
		run := runNS(t, writeScript(t, script), "/dev/full")
		if run.status != 1 || !strings.Contains(run.stderr, "/dev/full") {
			t.Errorf("exit status %d: %s", run.status, run.stderr)
		}
	}
}

func TestAnErrorKeepsTheTraceSoFar(t *testing.T) {
	run := runNS(t, writeScript(t, strings.Replace(endlessTraffic, "puts running", "oops", 1)), "out.tr")
	if trace := readFile(t, filepath.Join(run.folder, "out.tr")); run.status != 1 || !strings.Contains(trace, "\nr 4.99") || !strings.Contains(run.stderr, "script.tcl:8") {
		t.Errorf("exit status %d with %d bytes of trace: %s", run.status, len(trace), run.stderr)
	}
}

func TestAPipedScript(t *testing.T) {
	command := nsCommand(t)
	command.Stdin = strings.NewReader("proc twice {x} {\n  expr {2 * $x}\n}\nputs [twice 21]\noops\nputs no\n")
	if run := finish(t, command); run.stdout != "42\n" || run.status != 1 || !strings.Contains(run.stderr, "stdin:5") {
		t.Errorf("%+v", run)
	}
}
