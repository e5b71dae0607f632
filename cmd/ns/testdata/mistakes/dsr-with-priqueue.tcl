# prints: received=20
# ns-2 crashes when DSR takes packets out of this queue, after a link fails.
set ns [new Simulator]
$ns trace-all [open out.tr w]
set area [new Topography]
$area load_flatgrid 500 500
create-god 3
$ns node-config -adhocRouting DSR -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $area
foreach i {0 1 2} x {10 200 150} {
    set node($i) [$ns node]
    $node($i) set X_ $x
    $node($i) set Y_ 10
}
lassign [$ns create-connection-list UDP $node(0) LossMonitor $node(1) 0] udp sink
$ns at 1 "$udp send 100"
$ns at 2 "$node(1) setdest 350 10 100"
$ns at 5 "$udp send 19000"
$ns at 10 {puts received=[$sink set npkts_]; exit 0}
$ns run
