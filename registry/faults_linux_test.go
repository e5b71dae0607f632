package registry_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/hashicorp/go-hclog"

	"nsgo/internal/session"
	"nsgo/pluginapi"
	"nsgo/registry"
	"nsgo/sdk"
)

// rogue misbehaves in the way that its script names.
type rogue struct {
	sdk.Object
}

// rogueMailbox is the test plugin's own view of the shared memory.
var rogueMailbox []byte

func (r *rogue) misbehave(how string) {
	switch how {
	case "panic":
		var empty []int
		_ = empty[len(how)]
	case "goroutine":
		go func() { panic("in the background") }()
		time.Sleep(time.Hour)
	case "kill":
		_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
	case "later":
		time.AfterFunc(200*time.Millisecond, func() { os.Exit(3) })
	case "freeze":
		_ = syscall.Kill(os.Getpid(), syscall.SIGSTOP)
		time.Sleep(time.Hour)
	case "hang":
		time.Sleep(time.Hour)
	case "scribble":
		for i := range 4096 {
			rogueMailbox[i], rogueMailbox[len(rogueMailbox)/2+i] = 0xa5, 0xa5
		}
		time.Sleep(time.Hour)
	case "flood":
		r.Log().Warn("a proper record")
		for range 2000 {
			fmt.Fprintln(os.Stderr, `{"@level": 7, "@message": []}`, strings.Repeat("\xff", 4000))
			fmt.Println(`{"@level": 7}`)
		}
	}
}

func roguePlugin() *sdk.Plugin {
	return &sdk.Plugin{Name: "rogue", Version: "6.6.6", Classes: []*sdk.Class{{
		Name: "Rogue", New: func() sdk.Instance { return &rogue{} },
		Commands: []sdk.Command{{Name: "misbehave", Run: (*rogue).misbehave}},
	}, {
		Name: "Agent/Hasty", New: func() sdk.Instance { return &hasty{} }, WorksAhead: true,
		Commands: []sdk.Command{{Name: "burst", Run: (*hasty).burst}},
	}}}
}

// hasty works ahead, and misbehaves on a packet whose data says how.
type hasty struct {
	sdk.Agent
}

func (h *hasty) burst(how string) {
	for i := range 40 {
		p := h.NewPacket(125)
		if i == 29 {
			p.Data = append(p.Data, how...)
		}
		h.Send(p)
	}
}

// hastyRuns is state that Receive must not have.
var hastyRuns int

func (h *hasty) Receive(p *sdk.Packet) {
	if hastyRuns++; string(p.Data) == "differ" && hastyRuns > 35 {
		h.Random().Next()
	}
	(&rogue{h.Object}).misbehave(string(p.Data))
	h.Free(p)
}

func TestMain(m *testing.M) {
	if sdk.Started() {
		if os.Getenv(pluginapi.EnvMailbox) != "" {
			var status syscall.Stat_t
			_ = syscall.Fstat(4, &status)
			rogueMailbox, _ = syscall.Mmap(4, 0, int(status.Size), syscall.PROT_WRITE, syscall.MAP_SHARED)
		}
		sdk.Serve(roguePlugin())
	}
	os.Exit(m.Run())
}

type ending struct {
	status            int
	stderr, log, file string
}

func runRogue(t *testing.T, how string, options registry.Options) ending {
	t.Helper()
	return runScript(t, options, `set ns [new Simulator]
set out [open [lindex $argv 0]/out.txt w]
set rogue [new Rogue]
$ns at 1 {puts $out before}
$ns at 2.5 {catch {$rogue misbehave `+how+`}}
$ns at 3 {puts $out after}
$ns run`)
}

func runScript(t *testing.T, options registry.Options, text string) ending {
	t.Helper()
	folder := t.TempDir()
	script := filepath.Join(folder, "rogue.tcl")
	if err := os.WriteFile(script, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var stderr, log bytes.Buffer
	options.Bundle = []*sdk.Plugin{roguePlugin()}
	options.Logger = hclog.New(&hclog.LoggerOptions{Output: &log, Level: hclog.Warn})
	s, err := session.New(session.Options{Plugins: options, Stdout: &stderr, Stderr: &stderr})
	if err != nil {
		t.Fatal(err)
	}
	status := s.Finish(s.RunFile(script, []string{folder}))
	written, _ := os.ReadFile(filepath.Join(folder, "out.txt"))
	return ending{status, stderr.String(), log.String(), string(written)}
}

func requireWords(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("it does not say %q: %s", word, text)
		}
	}
}

func TestABrokenPluginEndsTheRun(t *testing.T) {
	for _, c := range []struct {
		how, says string
		limit     time.Duration
	}{
		{"panic", "panicked at faults_linux_test.go:", 0},
		{"goroutine", "panic: in the background", 0},
		{"kill", "signal: killed", 0},
		{"hang", "no answer in 3s", 3 * time.Second},
		{"freeze", "no answer in 3s", 3 * time.Second},
		{"scribble", "garbled", 0},
	} {
		for _, transport := range []registry.Transport{registry.SharedMemory, registry.GRPC} {
			if c.how == "scribble" && transport == registry.GRPC {
				continue
			}
			t.Run(c.how+"/"+string(transport), func(t *testing.T) {
				t.Parallel()
				got := runRogue(t, c.how, registry.Options{Transport: transport, HangLimit: c.limit})
				if got.status != 1 || got.file != "before\n" {
					t.Errorf("exit status %d with %q on disk", got.status, got.file)
				}
				requireWords(t, got.stderr, "plugin rogue 6.6.6", "Rogue _o", "rogue.tcl:3", "at 2.5 s", c.says)
			})
		}
	}
}

func TestAPluginThatBreaksWhileWorkingAheadEndsTheRun(t *testing.T) {
	for how, says := range map[string][]string{
		"panic":  {"failed in Agent/Hasty _o", "at 4 s", "panicked at faults_linux_test.go:"},
		"kill":   {"signal: killed"},
		"hang":   {"working ahead", "Agent/Hasty _o", "no answer in 3s"},
		"differ": {"WorksAhead", "did not do the same a second time"},
	} {
		t.Run(how, func(t *testing.T) {
			t.Parallel()
			// Packet n, counted from 1, arrives at 1 + n/10 s.
			got := runScript(t, registry.Options{HangLimit: 3 * time.Second}, `set ns [new Simulator]
$ns duplex-link [set a [$ns node]] [set b [$ns node]] 10kb 1 DropTail
$ns attach-agent $a [set from [new Agent/Hasty]]
$ns attach-agent $b [set to [new Agent/Hasty]]
$ns connect $from $to
$ns at 0 {$from burst `+how+`}
$ns at 4.15 {$to set fid_ 1}
$ns run`)
			if got.status != 1 {
				t.Errorf("exit status %d", got.status)
			}
			requireWords(t, got.stderr, append(says, "plugin rogue 6.6.6")...)
		})
	}
}

func TestADeadPluginIsNoticedWhileNothingNeedsIt(t *testing.T) {
	got := runRogue(t, "later; while 1 {}", registry.Options{})
	if got.status != 1 || got.file != "before\n" {
		t.Errorf("exit status %d with %q on disk", got.status, got.file)
	}
	requireWords(t, got.stderr, "plugin rogue 6.6.6", "at 2.5 s", "exit status 3")
}

func TestAPanicIsContainedWhenLinked(t *testing.T) {
	got := runRogue(t, "panic", registry.Options{Placement: registry.Linked})
	requireWords(t, got.stderr, "plugin rogue 6.6.6", "index out of range")
}

func TestAFloodedAndGarbledLogHarmsNothing(t *testing.T) {
	got := runRogue(t, "flood", registry.Options{})
	if got.status != 0 || got.file != "before\nafter\n" || strings.Count(got.log, "\n") != 1 {
		t.Errorf("exit status %d with %q on disk and %d bytes of log: %s", got.status, got.file, len(got.log), got.stderr)
	}
	requireWords(t, got.log, "[WARN]", "rogue: a proper record", "time=2.5")
}

func TestAPluginThatDoesNotStart(t *testing.T) {
	for body, says := range map[string]string{
		"exec sleep 600":             "no answer in 1s",
		"echo broken >&2; exit 3":    "exit status 3",
		"echo hello; exec sleep 600": "hello",
	} {
		for _, transport := range []registry.Transport{registry.SharedMemory, registry.GRPC} {
			executable := filepath.Join(t.TempDir(), "plugin")
			if err := os.WriteFile(executable, []byte("#!/bin/sh\n"+body+"\n"), 0o700); err != nil {
				t.Fatal(err)
			}
			got := runRogue(t, "nothing", registry.Options{Executable: executable, Transport: transport, HangLimit: time.Second})
			if got.status != 1 {
				t.Errorf("%s: exit status %d", body, got.status)
			}
			requireWords(t, got.stderr, "plugin rogue 6.6.6", says)
		}
	}
}
