# error: Agent/TORA not available plugin
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
Agent/TORA set sport_ 1
new Agent/TORA 0 ;# <--
