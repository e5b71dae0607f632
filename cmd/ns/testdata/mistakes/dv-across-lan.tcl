# error: DV LAN Session
set ns [new Simulator]
$ns make-lan [list [$ns node] [$ns node]] 10Mb 1ms LL Queue/DropTail Mac/802_3
$ns rtproto DV
$ns run ;# <--
