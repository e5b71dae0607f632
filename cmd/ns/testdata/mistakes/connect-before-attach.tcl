# warning: Agent/Null attach-agent
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
set udp [new Agent/UDP]
$ns attach-agent $a $udp
$ns connect $udp [new Agent/Null] ;# <--
