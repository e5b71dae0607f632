package wireless_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"nsgo/plugins/apps"
	"nsgo/plugins/linklayer"
	"nsgo/plugins/udp"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

const typeProbe = 4242

// prober is a router of another plugin, which uses all of the contract.
type prober struct {
	wireless.Router
}

func (a *prober) Init([]sdk.Word) error {
	a.Type = typeProbe
	a.DeclareControl(typeProbe)
	return nil
}

func (a *prober) probe(neighbour, count int) {
	for range count {
		p := a.NewPacket(100)
		p.Dst = sdk.Address{Node: neighbour, Port: wireless.RoutingPort}
		a.RequestFeedback(p)
		a.Forward(p, neighbour)
	}
}

func (a *prober) Receive(p *sdk.Packet) { a.Free(p) }

func (a *prober) Overhear(p *sdk.Packet) {
	if p.Type == typeProbe {
		a.Stdout().Printf("%d overhears %d\n", a.Node, p.UID)
	}
}

func (a *prober) LinkFailed(p *sdk.Packet, reason sdk.FailureReason) {
	a.Stdout().Printf("%d of %d bytes fails for reason %d, with %d queued\n", p.UID, p.Size, reason, a.QueueLength(a.InterfaceQueue))
	for hop := p.NextHop; p != nil; p = a.TakeForHop(a.InterfaceQueue, hop) {
		a.DropFor(p, wireless.DropLinkFailed)
	}
}

func (a *prober) AppendTrace(line []byte, p *sdk.Packet, format wireless.TraceFormat) []byte {
	return fmt.Appendf(line, "(probe %d in format %d)", p.UID, format)
}

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{wireless.Plugin(), linklayer.Plugin(), udp.Plugin(), apps.Plugin(), {
		Name: "prober", Version: "1.0.0",
		Headers: []sdk.HeaderLayout{sdk.HopHeader}, PacketTypes: []sdk.TypeName{{Type: typeProbe, Name: "probe"}},
		Classes: []*sdk.Class{{
			Name: "Agent/Prober", New: func() sdk.Instance { return &prober{} }, Extends: wireless.RouterClass(),
			Commands: []sdk.Command{{Name: "probe", Run: (*prober).probe}},
		}},
	}}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func threeNodes(routing, file string) string {
	return `
		set ns [new Simulator]
		$ns trace-all ` + file + `
		set ground [new Topography]
		$ground load_flatgrid 2000 500
		create-god 3
		$ns node-config -adhocRouting ` + routing + ` -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
			-antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
			-channel [new Channel/WirelessChannel] -topoInstance $ground -agentTrace OFF
		foreach i {0 1 2} {
			set node($i) [$ns node]
			$node($i) set X_ [expr {10 + 100 * $i}]
			$node($i) set Y_ 10
		}
	`
}

func TestARouterInAnotherPluginIsServed(t *testing.T) {
	got := sdktest.Run(t, threeNodes("Prober", "stdout")+`
		[$node(2) set ragent_] install-tap [$node(2) getMac 0]
		$ns at 1 "[$node(0) set ragent_] probe 1 1"
		$ns at 2 "$node(1) setdest 1900 10 5000"
		$ns at 3 "[$node(0) set ragent_] probe 1 3"
		$ns run
	`, plugins()...)
	var shown []string
	for line := range strings.Lines(got) {
		if fields := strings.Fields(line); fields[0] == "D" {
			shown = append(shown, fields[4]+" "+line[strings.Index(line, "(probe"):])
		} else if fields[0] != "M" {
			shown = append(shown, line)
		}
	}
	// Control packets jump the queue, so the last sent is the first taken out.
	want := "2 overhears 0\n1 of 100 bytes fails for reason 1, with 2 queued\n" +
		"CBK (probe 1 in format 0)\nCBK (probe 3 in format 0)\nCBK (probe 2 in format 0)\n"
	if got := strings.Join(shown, ""); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}

func TestARewiredPortIsNotSkipped(t *testing.T) {
	got := sdktest.Run(t, threeNodes("DumbAgent", `""`)+`
		lassign [$ns create-connection-list UDP $node(0) LossMonitor $node(1) 0] udp first
		set second [new Agent/LossMonitor]
		foreach time {1 2 4} { $ns at $time "$udp send 100" }
		$ns at 3 "[$node(1) demux] install [$first set agent_port_] $second"
		$ns run
		puts "[$first set npkts_] [$second set npkts_]"
	`, plugins()...)
	if want := "2 1\n"; got != want {
		t.Errorf("packets at the first and second sink: got %q, want %q", got, want)
	}
}

func TestThePacketPathAllocatesNothing(t *testing.T) {
	allocations := func(packets int) int {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		got := sdktest.Run(t, "cd [lindex $argv 0]"+threeNodes("DumbAgent -macTrace ON", "[open out.tr w]")+fmt.Sprintf(`
			lassign [$ns create-connection-list UDP $node(0) LossMonitor $node(1) 0] udp sink
			set source [$udp attach-app Traffic/CBR]
			$source set maxpkts_ %d
			$source set interval_ 0.02
			$ns at 1 "$source start"
			$ns run
			puts [$sink set npkts_]
		`, packets), plugins()...)
		if want := fmt.Sprintln(packets); got != want {
			t.Fatalf("%q packets arrive, want %q", got, want)
		}
		runtime.ReadMemStats(&after)
		return int(after.Mallocs - before.Mallocs)
	}
	const few, more, noise = 10, 1000, 500
	allocations(few) // the first run fills the process's caches
	if extra := allocations(few+more) - allocations(few); extra > noise {
		t.Errorf("%d more packets cost %d more allocations", more, extra)
	}
}
