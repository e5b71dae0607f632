# Hierarchical routes with a LAN in one cluster, and a dear link that traffic avoids.
set ns [new Simulator]
$ns node-config -addressType hierarchical
$ns trace-all [open out.tr w]
$ns namtrace-all [open out.nam w]
AddrParams set domain_num_ 3
AddrParams set cluster_num_ {2 1 1}
AddrParams set nodes_num_ {4 1 2 1}
foreach address {0.0.0 0.0.1 0.0.2 0.1.0 1.0.0 1.0.1 2.0.0} {set n($address) [$ns node $address]}
$ns newLan "$n(0.0.0) $n(0.0.1) $n(0.0.2)" 2Mb 1ms -macType Mac/802_3 -address 0.0.3
foreach {a b} {0.0.1 0.1.0  0.1.0 1.0.0  1.0.0 1.0.1  0.0.2 2.0.0  2.0.0 1.0.1} {
    $ns duplex-link $n($a) $n($b) 1Mb 5ms DropTail
}
$ns cost $n(0.0.2) $n(2.0.0) 3
set tcp [$ns create-connection TCP $n(0.0.0) TCPSink $n(1.0.1) 1]
$ns at 0.1 "[$tcp attach-app FTP] start"
puts "[AddrParams addr2id 1.0.1] [AddrParams id2addr 4194305] [AddrParams nodebits]"
$ns at 0.4 {puts [[$ns get-routelogic] lookup 7 5]}
$ns at 1.5 {$ns flush-trace; exit 0}
$ns run
