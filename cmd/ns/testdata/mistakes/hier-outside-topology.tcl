# error: 0.0.2 outside nodes_num_
set ns [new Simulator]
$ns set-address-format hierarchical
AddrParams set cluster_num_ 1
AddrParams set nodes_num_ 2
$ns duplex-link [$ns node 0.0.0] [$ns node 0.0.2] 1Mb 10ms DropTail
$ns run ;# <--
