# error: group -multicast mrtproto
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail
foreach _ {1 2 3} {set group [Node allocaddr]}
$ns attach-agent $a [set udp [new Agent/UDP]]
$udp set dst_addr_ $group
$udp set dst_port_ 0
$ns at 0.5 "$udp send 100"
$ns run
