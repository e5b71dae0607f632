package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var propertyCases = flag.Int("property-cases", 6, "how many seeded scripts each property test runs")

// eachSeed checks a property on examples of a generator. Each case starts processes, so none is shrunk.
func eachSeed[T any](t *testing.T, cases *rapid.Generator[T], check func(t *testing.T, example T)) {
	for seed := range *propertyCases {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			t.Parallel()
			check(t, cases.Example(seed))
		})
	}
}

func runText(t *testing.T, script string, flags ...string) outcome {
	t.Helper()
	path := filepath.Join(t.TempDir(), "random.tcl")
	if err := os.WriteFile(path, []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	run := runNS(t, append(flags, path)...)
	if run.status != 0 {
		t.Fatalf("exit status %d: %s\n%s", run.status, run.stderr, script)
	}
	return run
}

func TestEventsFireByTimeAndThenInTheOrderScheduled(t *testing.T) {
	type event struct {
		id, time, childDelay int // a negative childDelay means no child
		cancelled            bool
	}
	events := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) event {
		return event{
			time: rapid.IntRange(0, 5).Draw(t, "time"), childDelay: rapid.IntRange(-1, 2).Draw(t, "child"),
			cancelled: rapid.IntRange(0, 4).Draw(t, "cancel") == 4,
		}
	}), 30, 80)
	eachSeed(t, events, func(t *testing.T, all []event) {
		script := "set ns [new Simulator]\n" +
			"proc fire {id delay} {puts $id; if {$delay >= 0} {$::ns after $delay [list fire [incr id 1000] -1]}}\n"
		var waiting []event
		for id, e := range all {
			e.id = id
			script += fmt.Sprintf("set e [$ns at %d {fire %d %d}]\n", e.time, id, e.childDelay)
			if e.cancelled {
				script += "$ns cancel $e\n"
			} else {
				waiting = append(waiting, e)
			}
		}
		want := ""
		for ; len(waiting) > 0; waiting = waiting[1:] {
			slices.SortStableFunc(waiting, func(a, b event) int { return cmp.Compare(a.time, b.time) })
			e := waiting[0]
			if want += fmt.Sprintln(e.id); e.childDelay >= 0 {
				waiting = append(waiting, event{id: e.id + 1000, time: e.time + e.childDelay, childDelay: -1})
			}
		}
		if got := runText(t, script+"$ns run\n").stdout; got != want {
			t.Errorf("fired %q, want %q\n%s", got, want, script)
		}
	})
}

// randomNetwork is a connected topology with competing flows, traced to standard output.
// At 1 s the line "cut" marks the trace and the sources stop; the run goes on until long after all is quiet.
func randomNetwork() *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		var script strings.Builder
		line := func(format string, args ...any) { fmt.Fprintf(&script, format+"\n", args...) }
		between := func(least, most int) int { return rapid.IntRange(least, most).Draw(t, "number") }
		oneOf := func(words ...string) string { return rapid.SampledFrom(words).Draw(t, "word") }
		nodes := between(3, 8)
		line("set ns [new Simulator]\n$ns trace-all stdout\nfor {set i 0} {$i < %d} {incr i} {set n($i) [$ns node]}", nodes)
		link := func(a, b int) {
			line("$ns duplex-link $n(%d) $n(%d) %dkb %dms %s", a, b, between(200, 1000), between(1, 30), oneOf("DropTail", "RED", "DRR"))
			line("$ns queue-limit $n(%d) $n(%d) %d", a, b, between(3, 12))
		}
		for node := 1; node < nodes; node++ {
			parent := between(0, node-1)
			link(parent, node)
			if other := between(0, node-1); other != parent {
				link(other, node)
			}
		}
		for flow := range between(3, 6) {
			from := between(0, nodes-1)
			to := (from + between(1, nodes-1)) % nodes
			if flow == 0 || between(0, 1) == 0 {
				line("set agent [$ns create-connection UDP $n(%d) Null $n(%d) %d]", from, to, flow)
				line("set source [$agent attach-app Traffic/CBR]\n$source set rate_ %dkb\n$source set random_ 1", between(300, 1200))
			} else {
				line("set agent [$ns create-connection %s $n(%d) TCPSink $n(%d) %d]", oneOf("TCP", "TCP/Reno", "TCP/Newreno"), from, to, flow)
				line("set source [$agent attach-app FTP]")
			}
			line(`$ns at 0.%d "$source start"; $ns at 1 "$source stop"`, between(0, 4))
		}
		line("$ns at 1 {puts cut}\n$ns at 1000 exit\n$ns run")
		return script.String()
	})
}

func TestPacketsAreConserved(t *testing.T) {
	eachSeed(t, randomNetwork(), func(t *testing.T, script string) {
		var sent, received, dropped int
		place := map[string]string{} // of each packet in flight
		for line := range strings.Lines(runText(t, script).stdout) {
			if line == "cut\n" {
				if len(place) == 0 || sent != received+dropped+len(place) {
					t.Fatalf("at 1 s: sent %d, received %d, dropped %d, in flight %d\n%s", sent, received, dropped, len(place), script)
				}
				continue
			}
			f := strings.Fields(line)
			kind, from, to, source, destination, uid := f[0], f[2], f[3], f[8], f[9], f[11]
			if kind == "+" && place[uid] == "" && strings.HasPrefix(source, from+".") {
				sent++
				place[uid] = "node " + from
			}
			queue, wire := "queue "+from+":"+to, "wire "+from+":"+to
			move := map[string][2]string{"+": {"node " + from, queue}, "-": {queue, wire}, "r": {wire, "node " + to}, "d": {queue, ""}}[kind]
			if place[uid] != move[0] {
				t.Fatalf("the packet is at %q before %s%s", place[uid], line, script)
			}
			switch place[uid] = move[1]; {
			case kind == "d":
				dropped++
				delete(place, uid)
			case kind == "r" && strings.HasPrefix(destination, to+"."):
				received++
				delete(place, uid)
			}
		}
		if received == 0 || sent != received+dropped {
			t.Errorf("at the end: sent %d, received %d, dropped %d\n%s", sent, received, dropped, script)
		}
	})
}

func TestRandomNetworksGiveOneTraceUnderEveryPlacement(t *testing.T) {
	eachSeed(t, randomNetwork(), func(t *testing.T, script string) {
		want := runText(t, script, "--placement=linked").stdout
		for _, way := range []string{"--placement=process", "--placement=isolated", "--transport=grpc"} {
			if got := runText(t, script, way).stdout; got != want {
				t.Errorf("%s gives another trace than linked, of %d bytes and not %d\n%s", way, len(got), len(want), script)
			}
		}
	})
}
