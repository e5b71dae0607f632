package multicast_test

import (
	"testing"

	"nsgo/plugins/multicast"
	"nsgo/plugins/udp"
	"nsgo/sdk/sdktest"
)

func TestMain(m *testing.M) { sdktest.Main(m, multicast.Plugin(), udp.Plugin()) }

// chain has a source at one end that sends at 1, 2, 3 and 4 s.
const chain = `
set ns [new Simulator -multicast on]
foreach i {0 1 2} {set n($i) [$ns node]}
foreach i {0 2} {$ns duplex-link $n(1) $n($i) 1Mb 10ms DropTail}
set group [Node allocaddr]
$ns attach-agent $n(0) [set udp [new Agent/UDP]]
$udp set dst_addr_ $group
$udp set dst_port_ 0
set sink [new Agent/LossMonitor]
foreach time {1 2 3 4} {$ns at $time "$udp send 100"}
$ns at 5 {puts -nonewline [$sink set npkts_]; exit 0}
`

// These are cases that ns-2 cannot run as they stand.
func TestPacketsDelivered(t *testing.T) {
	for _, c := range []struct{ name, script, want string }{
		{"built-in shared tree", `ST set RP_($group) $n(1); $ns mrtproto ST
			$ns at 1.5 "$n(2) join-group $sink $group"; $ns at 3.5 "$n(2) leave-group $sink $group"`, "2"},
		{"member at a pruned source", `DM set PruneTimeout 10; $ns mrtproto DM
			$ns at 1.5 "$n(0) join-group $sink $group"`, "3"},
		{"tree switched while in use", `set central [$ns mrtproto CtrMcast]
			$ns at 0.5 "$n(1) join-group $sink $group"; $ns at 2.5 "$central switch-treetype $group"`, "4"},
		{"protocol in OTcl", `Class Rightwards -superclass McastProtocol
			Rightwards instproc handle-cache-miss {source group interface} {
				$self instvar ns_ node_ id_
				$node_ add-mfc $source $group $interface [expr {$id_ < 2 ? [$ns_ get-link-head $id_ [expr {$id_ + 1}]] : ""}]
				return 1
			}
			$ns mrtproto Rightwards; $ns at 3.5 "$n(2) join-group $sink $group"`, "1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := sdktest.Run(t, chain+c.script+"\n$ns run", multicast.Plugin(), udp.Plugin()); got != c.want {
				t.Errorf("%s packets arrive, want %s", got, c.want)
			}
		})
	}
}
