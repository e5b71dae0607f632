package diffserv_test

import (
	"fmt"
	"runtime"
	"testing"

	"nsgo/plugins/apps"
	"nsgo/plugins/diffserv"
	"nsgo/plugins/udp"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

type bySize struct{ limit int }

func (s bySize) Police(a diffserv.Arrival) diffserv.Color {
	if a.Packet.Size > s.limit {
		return diffserv.Yellow
	}
	return diffserv.Green
}

func plugins() []*sdk.Plugin {
	class := diffserv.EdgeClass("Queue/dsRED/sized", diffserv.PolicerKind{
		Name: "Size", Colors: 2, Parameters: []string{"bytes"},
		New: func(values []float64) diffserv.Policer { return bySize{int(values[0])} },
	})
	outside := &sdk.Plugin{Name: "sized", Version: "1.0.0", Classes: []*sdk.Class{class}}
	return []*sdk.Plugin{apps.Plugin(), diffserv.Plugin(), udp.Plugin(), outside}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func oneLink(kind string) string {
	return `
		set ns [new Simulator]
		set a [$ns node]; set b [$ns node]
		$ns simplex-link $a $b 1Mb 1ms ` + kind + `
		set queue [[$ns link $a $b] queue]
		$queue meanPktSize 210
		foreach {codePoint precedence} {46 0 47 1} {
			$queue addPHBEntry $codePoint 0 $precedence
			$queue configQ 0 $precedence 5 15 0.1
		}
		set udp [$ns create-connection UDP $a Null $b 0]
	`
}

func TestPolicerFromAnotherPlugin(t *testing.T) {
	got := sdktest.Run(t, oneLink("dsRED/sized")+`
		$queue addPolicyEntry -1 -1 Size 46 500
		$queue addPolicerEntry Size 46 47
		$queue printPolicyTable
		$ns at 0 "$udp send 500; $udp send 501; $udp send 900"
		$ns at 1 {puts "[$queue getStat pkts 46] [$queue getStat pkts 47]"}
		$ns run`, plugins()...)
	want := "Policy Table(1):\nFlow (-1 to -1): Size policer, initial code point 46, bytes 500.\n\n1.000000 2.000000\n"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSteadyTrafficAllocatesNothing(t *testing.T) {
	allocations := func(seconds int) int {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		sdktest.Run(t, oneLink("dsRED/edge")+fmt.Sprintf(`
			$queue addPolicyEntry -1 -1 TSW2CM 46 500000
			$queue addPolicerEntry TSW2CM 46 47
			set source [$udp attach-app Traffic/CBR]
			$source set rate_ 1.68Mb
			$ns at 0 "$source start"
			$ns at %d {exit 0}
			$ns run`, seconds), plugins()...)
		runtime.ReadMemStats(&after)
		return int(after.Mallocs - before.Mallocs)
	}
	const noise = 1000 // starting a plugin's process allocates a varying amount
	if short, long := allocations(1), allocations(6); long-short > noise {
		t.Errorf("5,000 more packets took %d more allocations", long-short)
	}
}
