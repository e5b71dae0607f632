package sdk_test

import (
	"fmt"
	"strings"
	"testing"

	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

type probeHeader struct {
	Number int32
}

var (
	header    = sdk.NewHeader[probeHeader]("Probe")
	probeType = sdk.PacketTypeOf("probe")
)

// prober is an agent that does whatever its script asks of the SDK.
type prober struct {
	sdk.Agent
	gap      float64       `ns:"gap_=10ms,time,min=0" help:"a time"`
	received sdk.TracedInt `ns:"received_=0" help:"packets received"`
	unused   bool          `ns:"unused_=false,inert" help:"nothing"`
	timer    *sdk.Timer
}

func (p *prober) Init([]sdk.Word) error {
	p.Type = probeType
	p.timer = p.NewTimer(func() { p.say("timer") })
	return nil
}

func (p *prober) say(what string) { p.Stdout().Printf("%s %g\n", what, p.Now()) }

func (p *prober) send(number int) {
	packet := p.NewPacket(125)
	header.Of(packet).Number = int32(number)
	packet.Data = append(packet.Data, "tail"...)
	p.Send(packet)
}

func (p *prober) Receive(packet *sdk.Packet) {
	p.say(fmt.Sprintf("got %d uid %d %s", header.Of(packet).Number, packet.UID, packet.Data))
	p.received.Add(1)
	p.Free(packet)
}

func (p *prober) TraceVariable(change sdk.Change) { p.say(change.Name + "=" + change.Text) }

func plugins() []*sdk.Plugin {
	commands := []sdk.Command{
		{Name: "probe", Args: "number", Run: (*prober).send},
		{Name: "arm", Run: func(p *prober, delay float64) { p.timer.Reset(delay) }},
		{Name: "disarm", Run: func(p *prober) { p.timer.Stop() }},
		{Name: "probe-then-arm", Run: func(p *prober, delay float64) { p.send(1); p.timer.Reset(delay) }},
		{Name: "arm-then-probe", Run: func(p *prober, delay float64) { p.timer.Reset(delay); p.send(1) }},
		{Name: "tick", Run: func(p *prober, count int) {
			for i := range count {
				p.After(float64(i+1), func() { p.say("tick") })
			}
		}},
		{Name: "later", Run: func(p *prober, delay float64, script string) { p.After(delay, func() { p.Eval(script) }) }},
		{Name: "eval", Run: func(p *prober, script string) sdk.Word { return p.Eval(script) }},
		{Name: "draw", Run: func(p *prober) float64 { return p.Random().Next() }},
		{Name: "draw", Run: func(_ *prober, rng sdk.Ref) float64 { return rng.Random().Next() }},
		{Name: "refuse", Run: func(p *prober) error { return fmt.Errorf("no gap of %g", p.gap) }},
	}
	plugin := func(name, class string) *sdk.Plugin {
		return &sdk.Plugin{
			Name: name, Version: "1.0.0", Headers: []sdk.HeaderLayout{header},
			PacketTypes: []sdk.TypeName{{Type: probeType, Name: "probe", Sequence: header.Field("Number")}},
			Classes:     []*sdk.Class{{Name: class, New: func() sdk.Instance { return &prober{unused: false} }, Commands: commands}},
		}
	}
	first := plugin("first", "Agent/First")
	first.Scripts = []sdk.Script{{Name: "glue", Text: "Simulator instproc greet {who} { return \"hello $who\" }\nproc shout {} { return HELLO }\n"}}
	return []*sdk.Plugin{first, plugin("second", "Agent/Second")}
}

func TestMain(m *testing.M) { sdktest.Main(m, append(plugins(), bouncerPlugin())...) }

// A probe takes exactly 1 s from $a to $b: half to transmit, half to travel.
const network = `
set ns [new Simulator]
set left [$ns node]; set right [$ns node]
$ns duplex-link $left $right 2000 0.5 DropTail
set a [new Agent/First]; set b [new Agent/Second]
$ns attach-agent $left $a; $ns attach-agent $right $b
$ns connect $a $b
`

func TestScriptsSee(t *testing.T) {
	for _, c := range []struct{ name, script, want string }{
		{"headers and the tail", `$ns at 0 {$a probe 7}; $ns run`, "got 7 uid 0 tail 1"},
		{"a variable set in a callback", `$ns at 0 {$a eval {$a set fid_ 3; $b set fid_ 4}; puts "[$a set fid_] [$b set fid_]"}; $ns run`, "3 4"},
		{"a million sets in a row", `for {set i 0} {$i < 1000000} {incr i} {$a set fid_ $i}; puts [$a set fid_]`, "999999"},
		{"one UID counter", `$ns at 0 {$a probe 1; $b probe 2}; $ns run`, "got 1 uid 0 tail 1|got 2 uid 1 tail 1"},
		{"a timer set after a send fire after it", `$ns at 0 {$a probe-then-arm 1}; $ns run`, "got 1 uid 0 tail 1|timer 1"},
		{"a timer set before a send fire before it", `$ns at 0 {$a arm-then-probe 1}; $ns run`, "timer 1|got 1 uid 0 tail 1"},
		{"a timer move from the host", `$ns at 0 {$a probe-then-arm 3; $a arm 2}; $ns run`, "got 1 uid 0 tail 1|timer 2"},
		{"a timer in the host stop", `$ns at 0 {$a probe-then-arm 3; $a disarm}; $ns run`, "got 1 uid 0 tail 1"},
		{"running ahead stop at other events", `$a tick 3; $ns at 2 {puts "at 2"}; $b arm 2.5; $ns run`, "tick 1|tick 2|at 2|timer 2.5|tick 3"},
		{"running ahead see new events", `$a tick 3; $a later 1.5 {$ns at 2.5 {puts [$ns now]}}; $ns run`, "tick 1|tick 2|2.5|tick 3"},
		{"running ahead halt", `$a tick 3; $a later 1.5 {$ns halt}; $ns run; puts [$ns now]`, "tick 1|1.5"},
		{"exit from a callback", `$a tick 3; $a later 1.5 {exit 0}; $ns run; puts no`, "tick 1"},
		{"nested calls", `puts [$a eval {$b eval {$a eval {expr 6*7}}}]`, "42"},
		{"an error through plugins", `catch {$a eval {$b eval {error deep}}} why; puts $why; puts [$a eval {set why}]`, "deep|deep"},
		{"one default stream", `$defaultRNG seed 5; set x [list [$a draw] [$b draw] [$a draw $defaultRNG]]
			$defaultRNG seed 5; puts [expr {$x eq [list [$b draw] [$b draw] [$b draw]]}]; puts [llength [lsort -unique $x]]`, "1|3"},
		{"defaults and units", `Agent/First set gap_ 5ms; Agent set ttl_ 9; set c [new Agent/First]; puts "[$a set gap_] [$c set gap_] [$c set ttl_]"`,
			"0.01 0.0050000000000000001 9"},
		{"a tracer in another plugin", `$b trace received_ $a; $ns at 0 {$a probe 1}; $ns run`, "received_=0 0|got 1 uid 0 tail 1|received_=1 1"},
		{"a deleted object's timer stop", `set c [new Agent/First]; $c arm 1; $a arm 2; delete $c; $ns run`, "timer 2"},
		{"a plugin's script", `puts [shout]; puts [$ns greet you]`, "HELLO|hello you"},
		{"a plugin's method", `puts [$ns greet you]`, "hello you"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := strings.ReplaceAll(strings.TrimSpace(sdktest.Run(t, network+c.script, plugins()...)), "\n", "|")
			if got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestMistakesNameTheObject(t *testing.T) {
	for script, want := range map[string]string{
		`$a refuse`:                   "(made at test.tcl:5): no gap of 0.01",
		`$a set gap_ -1`:              "gap_ cannot be -1; it must be at least 0",
		`$a probe`:                    `should be "probe number"`,
		`$a prob 1`:                   "did you mean probe?",
		`$a arm -1`:                   "time cannot go back",
		`[new Agent/First] probe 1`:   "attach-agent",
		`$a set unused_ true; exit 1`: "test.tcl:8: warning: unused_ of Agent/First has no effect",
		`new Agent/Frist`:             "did you mean Agent/First?",
	} {
		if got := sdktest.Try(t, network+script, plugins()...); got.Status != 1 || !strings.Contains(got.Stderr, want) {
			t.Errorf("%s: status %d, and it says %q; want %q", script, got.Status, got.Stderr, want)
		}
	}
}
