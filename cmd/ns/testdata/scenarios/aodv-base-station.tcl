# AODV finds no routes among hierarchical addresses, and its errors name the wired node 0.
set ns [new Simulator]
$ns node-config -addressType hierarchical
AddrParams set domain_num_ 3
AddrParams set cluster_num_ {1 1 1}
AddrParams set nodes_num_ {1 2 1}
$ns trace-all [open out.tr w]
$ns namtrace-all-wireless [open out.nam w] 1000 500
set area [new Topography]
$area load_flatgrid 1000 500
create-god 3

set server [$ns node 0.0.0]
$ns node-config -wiredRouting ON -adhocRouting AODV -llType LL -macType Mac/802_11 \
    -ifqType Queue/DropTail/PriQueue -ifqLen 50 -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround \
    -phyType Phy/WirelessPhy -channel [new Channel/WirelessChannel] -topoInstance $area -routerTrace ON
set home [$ns node 1.0.0]
set foreign [$ns node 2.0.0]
$ns node-config -wiredRouting OFF
set host [$ns node 1.0.1]

foreach node [list $home $foreign $host] x {100 700 110} {
    $node set X_ $x
    $node set Y_ 100
}
$ns duplex-link $server $home 5Mb 2ms DropTail
$ns duplex-link $server $foreign 5Mb 2ms DropTail

set tcp [$ns create-connection TCP $server TCPSink $host 0]
$ns at 5 "$tcp advanceby 20; $host setdest 690 100 50"
$ns at 40 "$tcp advanceby 20"
$ns at 8 {puts "acknowledged: [$tcp set ack_]"; $ns flush-trace; exit 0}
$ns run
