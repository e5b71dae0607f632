# error: no route Agent/UDP 0.0.0 0.0.1 cluster
set ns [new Simulator]
$ns set-address-format hierarchical
AddrParams set cluster_num_ 2
AddrParams set nodes_num_ {2 1}
foreach name {a b c} address {0.0.0 0.1.0 0.0.1} {set $name [$ns node $address]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns duplex-link $b $c 1Mb 10ms DropTail
set udp [$ns create-connection UDP $a Null $c 0] ;# <--
$ns at 1 "$udp send 100"
$ns run
