# error: no route Agent/UDP node 2
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
set udp [$ns create-connection UDP $a Null $c 0] ;# <--
$ns at 1 "$udp send 100"
$ns run
