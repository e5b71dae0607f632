# warning: starts and ends at node 0
set ns [new Simulator]
set a [$ns node]
$ns duplex-link $a $a 1Mb 1ms DropTail ;# <--
