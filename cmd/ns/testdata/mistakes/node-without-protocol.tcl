# error: no route Agent/UDP rtproto DV
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns duplex-link $b $c 1Mb 10ms DropTail
$ns rtproto DV $b $c
set udp [$ns create-connection UDP $a Null $c 0] ;# <--
$ns at 1 "$udp send 100"
$ns run
