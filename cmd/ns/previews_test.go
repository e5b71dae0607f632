package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Flows cross a bottleneck from l to r. The procs do to flow i whatever can spoil a preview.
const meddledDumbbell = `
set ns [new Simulator]
proc flow {i kind sinkKind delay} {
	global ns l r from to source sink
	$ns duplex-link [set from($i) [$ns node]] $l 10Mb $delay DropTail
	$ns duplex-link $r [set to($i) [$ns node]] 10Mb $delay DropTail
	$ns attach-agent $from($i) [set source($i) [new Agent/$kind]]
	$ns attach-agent $to($i) [set sink($i) [new Agent/$sinkKind]]
	$ns connect $source($i) $sink($i)
	if {[string match *FullTcp* $kind]} {$sink($i) listen}
	$source($i) proc done {} "report; $source($i) advanceby 30"
	$ns at 0.0$i "$source($i) advanceby [expr {$i % 2 ? 40 : 100000}]"
}
proc report {} {
	foreach i [lsort [array names ::source]] {
		puts "[$::ns now] $i [$::source($i) set cwnd_] [$::source($i) set ack_] [$::source($i) set ndatapack_] [$::source($i) set rtt_]"
	}
}
proc read-one {i} {puts "[$::source($i) set t_seqno_] [$::source($i) set t_seqno_]"}
proc narrow {i} {$::source($i) set window_ 7}
proc dither {i} {$::source($i) set overhead_ 0.001}
proc stop-dithering {i} {$::source($i) set overhead_ 0}
proc follow {i} {$::source($i) attach stdout; $::source($i) trace cwnd_}
proc follow-for-nam {i} {$::source($i) set nam_tracevar_ true; follow $i}
proc follow-elsewhere {i} {$::source(0) attach stdout; $::source($i) trace ssthresh_ $::source(0)}
proc inherit {i} {
	[set heir [new [$::source($i) info class]]] persist $::source($i)
	puts [$heir set cwnd_]
}
proc crowd {i} {
	[$::from($i) entry] defaulttarget [new Agent/LossMonitor]
	$::ns attach-agent $::from($i) [new [$::source($i) info class]]
}
proc shorten {i} {[[$::ns link $::l $::from($i)] link] set delay_ 1ms}
proc lose {i} {
	set model [new ErrorModel]
	$model set rate_ 0.05
	$model drop-target [new Agent/Null]
	set ttl [[$::ns link $::r $::to($i)] set ttl_]
	$model target [$ttl target]
	$ttl target $model
}
proc age {i} {[[$::ns link $::r $::to($i)] set ttl_] tick 3}
Class Application/Reader -superclass Application
Application/Reader instproc recv {bytes} {puts "read $bytes at [$::ns now] [$::source(0) set cwnd_]"}
proc listen {i} {[set reader [new Application/Reader]] attach-agent $::sink($i); $reader start}
proc flap {i when} {
	$::ns rtmodel-at $when down $::r $::to($i)
	$::ns rtmodel-at [expr {$when + 0.004}] up $::r $::to($i)
}
set l [$ns node]; set r [$ns node]
`

func meddledNetwork() *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		var script strings.Builder
		line := func(format string, args ...any) { fmt.Fprintf(&script, format+"\n", args...) }
		between := func(least, most int) int { return rapid.IntRange(least, most).Draw(t, "number") }
		oneOf := func(words ...string) string { return rapid.SampledFrom(words).Draw(t, "word") }
		line("%s%s", meddledDumbbell, oneOf("$ns trace-all stdout", ""))
		line("$ns duplex-link $l $r %dMb 5ms %s\n$ns queue-limit $l $r %d", between(2, 8), oneOf("DropTail", "RED"), between(8, 40))
		flows := between(2, 5)
		for i := range flows {
			line("flow %d %s %dms", i, oneOf(
				"TCP TCPSink", "TCP/Reno TCPSink/DelAck", "TCP/Newreno TCPSink", "TCP/Sack1 TCPSink/Sack1", "TCP/Fack TCPSink/Sack1/DelAck",
				"TCP/Vegas TCPSink", "TCP/FullTcp TCP/FullTcp", "TCP/FullTcp/Sack TCP/FullTcp/Sack"), between(2, 20))
		}
		for range between(0, 2) {
			line("flap %d 0.%d", between(0, flows-1), between(100, 999))
		}
		for range between(10, 30) {
			line("$ns at %d.%03d {%s %d}", between(0, 2), between(0, 999), oneOf("read-one", "read-one", "read-one", "narrow", "dither",
				"stop-dithering", "stop-dithering", "follow", "follow-for-nam", "follow-elsewhere", "inherit", "crowd", "shorten", "lose", "age", "listen"), between(1, flows-1))
		}
		line("$ns at 3 {report; exit}\n$ns run")
		return script.String()
	})
}

// profileCount reads a number from a row that --profile prints; column 0 is the first that has one.
func profileCount(t *testing.T, run outcome, row string, column int) int {
	t.Helper()
	found := regexp.MustCompile(`(?m)^` + row + strings.Repeat(` +\d+`, column) + ` +(\d+)`).FindStringSubmatch(run.stderr)
	if found == nil {
		t.Fatalf("the profile has no row %s: %s", row, run.stderr)
	}
	count, _ := strconv.Atoi(found[1])
	return count
}

func TestPreviewsChangeNoResultWhateverComesFirst(t *testing.T) {
	eachSeed(t, meddledNetwork(), func(t *testing.T, script string) {
		want := runText(t, script, "--placement=linked").stdout
		for _, way := range []string{"--placement=process", "--placement=isolated"} {
			run := runText(t, script, way, "--profile")
			if run.stdout != want {
				t.Errorf("%s gives another output than linked, of %d bytes and not %d\n%s", way, len(run.stdout), len(want), script)
			}
			if profileCount(t, run, "batches of coming packets", 0) == 0 {
				t.Errorf("%s had no previews\n%s", way, script)
			}
		}
	})
}

func TestSteadyTCPSeldomCrosses(t *testing.T) {
	for _, kinds := range []string{"TCP/Sack1 TCPSink/Sack1/DelAck", "TCP/Vegas TCPSink", "TCP/FullTcp/Sack TCP/FullTcp/Sack"} {
		script := meddledDumbbell + "$ns duplex-link $l $r 10Mb 1ms DropTail\nflow 0 " + kinds + " 15ms\n" +
			"$source(0) set window_ 100\nfollow 0\n$ns at 10 {report; exit}\n$ns run"
		want := runText(t, script, "--placement=linked").stdout
		for _, transport := range []string{"--transport=", "--transport=grpc"} {
			run := runText(t, script, transport, "--profile")
			packets, crossings := profileCount(t, run, `plugin \w*tcp \S+`, 0), profileCount(t, run, "all", 0)
			if run.stdout != want || packets < 5000 || crossings > packets/4 {
				t.Errorf("%s %s: %d packets cost %d crossings, and give %q for %q", kinds, transport, packets, crossings, run.stdout, want)
			}
		}
	}
}

func TestAScriptThatSamplesOftenSeldomCrosses(t *testing.T) {
	script := meddledDumbbell + `$ns duplex-link $l $r 1Mb 1ms DropTail
flow 0 TCP TCPSink 5ms
proc sample {} {puts [$::source(0) set ack_]; $::ns after 0.0002 sample}
$ns at 0 sample
$ns at 2 exit
$ns run`
	const samples = 10000
	run := runText(t, script, "--profile")
	if crossings := profileCount(t, run, "all", 0); crossings > samples/5 || run.stdout != runText(t, script, "--placement=linked").stdout {
		t.Errorf("%d samples cost %d crossings, or differ from those of a linked run", samples, crossings)
	}
}

// An agent in the node's own classifier means that sends to the node must wait, which a preview cannot.
func TestPreviewsOutliveAChangeInWhetherSendsMayWait(t *testing.T) {
	script := meddledDumbbell + "$ns duplex-link $l $r 10Mb 1ms DropTail\nflow 0 TCP TCPSink 15ms\n$source(0) set window_ 100\n" +
		"$ns at 2 {crowd 0}\n$ns at 3 {report; exit}\n$ns run"
	if got, want := runText(t, script).stdout, runText(t, script, "--placement=linked").stdout; got != want {
		t.Errorf("it ends with %q, and linked with %q", got, want)
	}
}
