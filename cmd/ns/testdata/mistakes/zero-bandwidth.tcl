# error: bandwidth zero
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns duplex-link $b $c 0Mb 10ms DropTail ;# <--
$ns at 1 "[$ns create-connection UDP $a Null $c 0] send 100"
$ns run
