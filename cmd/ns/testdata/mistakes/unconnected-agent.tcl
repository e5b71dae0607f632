# error: not connected Agent/UDP connect
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
set udp [new Agent/UDP] ;# <--
$ns attach-agent $a $udp
$ns at 1 "$udp send 100"
$ns run
