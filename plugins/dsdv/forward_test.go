package dsdv

import (
	"testing"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/udp"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{Plugin(), wireless.Plugin(), linklayer.Plugin(), udp.Plugin()}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

// Node 0 loses node 1 and holds a packet for it. Node 2 is away and misses that news,
// so it comes back with a route that has the old sequence number.
const staleOffer = `
Agent/DSDV set use_mac_ 1
set ns [new Simulator]
$ns trace-all [open [lindex $argv 0]/out.tr w]
set area [new Topography]
$area load_flatgrid 500 500
create-god 3
$ns node-config -adhocRouting DSDV -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $area
foreach i {0 1 2} x {10 200 150} {
    set node($i) [$ns node]
    $node($i) set X_ $x
    $node($i) set Y_ 10
}
lassign [$ns create-connection-list UDP $node(0) LossMonitor $node(1) 0] udp sink
$ns at 30 "$udp send 100"
$ns at 31 "$node(1) setdest 490 490 1000; $node(2) setdest 490 10 1000"
$ns at 32 "$udp send 100"
$ns at 38 "$node(2) setdest 150 10 1000"
$ns at 39.7 "$node(1) setdest 350 10 100000"
$ns at 41 {puts [$sink set npkts_]; exit 0}
$ns run
`

// ns-2.35 never finishes this script.
func TestAStaleOfferReleasesOwnPackets(t *testing.T) {
	if got := sdktest.Run(t, staleOffer, plugins()...); got != "2\n" {
		t.Errorf("%q packets arrived, want 2", got)
	}
}
