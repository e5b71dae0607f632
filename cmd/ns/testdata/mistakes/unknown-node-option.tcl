# warning: node-config -colour
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns node-config -colour red ;# <--
