# Node 0 sends to node 3 along a line of honest nodes. At 10 s a black hole
# drives up beside node 0; it takes the traffic when node 0 next asks for a route.
#
#     ns plugin install . && ns attack.tcl
load blackhole

set ns [new Simulator]
$ns trace-all [open attack.tr w]
set area [new Topography]
$area load_flatgrid 1000 1000
create-god 5
$ns node-config -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $area -agentTrace ON -routerTrace ON -macTrace OFF

proc node-at {routing x y} {
    $::ns node-config -adhocRouting $routing
    set node [$::ns node]
    $node set X_ $x
    $node set Y_ $y
    return $node
}
foreach i {0 1 2 3} {set honest($i) [node-at AODV [expr {100 + 200 * $i}] 100]}
set hole [node-at BlackHole 100 900]
$ns at 10 "$hole setdest 100 200 100"

set udp [new Agent/UDP]
set sink [new Agent/LossMonitor]
$ns attach-agent $honest(0) $udp
$ns attach-agent $honest(3) $sink
$ns connect $udp $sink
set cbr [new Application/Traffic/CBR]
$cbr set interval_ 0.25
$cbr attach-agent $udp

proc report {when} {
    puts "$when: [$::sink set npkts_] delivered, [[$::hole set ragent_] set swallowed_] swallowed"
    $::sink set npkts_ 0
}
$ns at 1 "$cbr start"
$ns at 5.9 "$cbr stop"
$ns at 10 "report before"
$ns at 20 "$cbr start"
$ns at 24.9 "$cbr stop"
$ns at 30 "report after; $ns halt"
$ns run
