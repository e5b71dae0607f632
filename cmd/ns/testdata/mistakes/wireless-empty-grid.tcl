# warning: load_flatgrid
set ns [new Simulator]
set tf [open out.tr w]
$ns trace-all $tf
set topo [new Topography] ;# <--
$topo load_flatgrid 0 0
create-god 2
$ns node-config -adhocRouting AODV -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy -channel [new Channel/WirelessChannel] -topoInstance $topo -agentTrace ON -routerTrace ON -macTrace OFF
set a [$ns node]
set c [$ns node]
$a set X_ 10; $a set Y_ 10; $c set X_ 100; $c set Y_ 10
set udp [new Agent/UDP]
set null [new Agent/Null]
$ns attach-agent $a $udp
$ns attach-agent $c $null
$ns connect $udp $null
set cbr [new Application/Traffic/CBR]
$cbr attach-agent $udp
$ns at 0.1 "$cbr start"
$ns at 0.3 "exit 0"
$ns run
