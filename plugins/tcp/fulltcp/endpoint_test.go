package fulltcp_test

import (
	"fmt"
	"runtime"
	"testing"

	"nsgo/plugins/tcp"
	"nsgo/plugins/tcp/fulltcp"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

func plugins() []*sdk.Plugin { return []*sdk.Plugin{tcp.Plugin(), fulltcp.Plugin()} }

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

const twoNodes = `
set ns [new Simulator]
set a [$ns node]; set b [$ns node]
$ns duplex-link $a $b 8Mb 10ms DropTail
$ns queue-limit $a $b 10
`

func TestSequenceNumbersWrap(t *testing.T) {
	got := sdktest.Run(t, twoNodes+`
		$ns bandwidth $a $b 1e12 duplex
		$ns queue-limit $a $b 50
		Agent/TCP/FullTcp set segsize_ 10000000
		set client [$ns create-connection-listen TCP/FullTcp $a TCP/FullTcp $b 0]
		$ns at 0 "$client advanceby 500"
		$ns at 5 {puts "[$client set ack_] [$client set nrexmitpack_]"; exit 0}
		$ns run`, plugins()...)
	if want := "5000000001 0\n"; got != want {
		t.Errorf("acknowledged and retransmitted: %q, want %q", got, want)
	}
}

// ns-2 never returns from this script.
func TestBayWaitsToSendAShortSegment(t *testing.T) {
	got := sdktest.Run(t, twoNodes+`
		lassign [$ns create-connection-list TCP/BayFullTcp $a TCP/BayFullTcp $b 0] client server
		$server listen
		$ns at 0 "$client advance 1"
		$ns at 1 "$client advanceby 536; $client advanceby 1"
		$ns at 2 {puts [$client set ack_]; exit 0}
		$ns run`, plugins()...)
	if want := "1074\n"; got != want {
		t.Errorf("ack_ is %q, want %q", got, want)
	}
}

func TestEveryVariableOfOneWayTCPIsDeclared(t *testing.T) {
	defaults := func(class *sdk.Class) map[string]string {
		described, err := class.Describe()
		if err != nil {
			t.Fatal(err)
		}
		all := map[string]string{}
		for _, variable := range described.Variables {
			all[variable.Name] = variable.GetDefault()
		}
		return all
	}
	for _, class := range fulltcp.Plugin().Classes {
		if class.Name != "Agent/TCP/FullTcp" && class.Name != "Agent/TCP/BayFullTcp" {
			continue
		}
		own := defaults(class)
		for name, want := range defaults(tcp.SenderClass()) {
			if got, declared := own[name]; !declared || got != want {
				t.Errorf("%s of %s has the default %q, want %q", name, class.Name, got, want)
			}
		}
	}
}

func TestSteadyTrafficAllocatesNothing(t *testing.T) {
	allocations := func(seconds int) int {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		sdktest.Run(t, twoNodes+fmt.Sprintf(`
			foreach form {FullTcp FullTcp/Tahoe FullTcp/Newreno FullTcp/Sack BayFullTcp} {
				$ns at 0 "[$ns create-connection-listen TCP/$form $a TCP/$form $b 0] advance 100000"
			}
			$ns at %d {exit 0}
			$ns run`, seconds), plugins()...)
		runtime.ReadMemStats(&after)
		return int(after.Mallocs - before.Mallocs)
	}
	const noise = 1000 // starting a plugin's process allocates a varying amount
	if short, long := allocations(1), allocations(7); long-short > noise {
		t.Errorf("some 10,000 more segments took %d more allocations", long-short)
	}
}
