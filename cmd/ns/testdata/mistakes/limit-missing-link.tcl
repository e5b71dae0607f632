# error: no link 0 2 duplex-link
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns queue-limit $a $c 5 ;# <--
