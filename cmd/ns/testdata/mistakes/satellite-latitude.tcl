# warning: latitude node 0 95
set ns [new Simulator]
$ns node-config -satNodeType terminal
set terminal [$ns node]
$terminal set-position 95 10 ;# <--
