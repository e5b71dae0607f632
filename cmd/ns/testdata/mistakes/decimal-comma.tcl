# warning: 1,5Mb 1 b/s
set rate 1,5Mb ;# <--
set ns [new Simulator]
$ns duplex-link [$ns node] [$ns node] $rate 10ms DropTail ;# <--
