# error: no route Agent/UDP node 1 add-route-to-adj-node
set ns [new Simulator]
$ns rtproto Manual
foreach name {a b} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
set udp [$ns create-connection UDP $a Null $b 0] ;# <--
$ns at 1 "$udp send 100"
$ns run
