# error: rendezvous RP_
set ns [new Simulator -multicast on]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail
set group [Node allocaddr]
$ns attach-agent $a [set udp [new Agent/UDP]]
$udp set dst_addr_ $group
$udp set dst_port_ 0
$ns mrtproto BST
$ns at 0.5 "$udp send 100"
$ns run
