# Manual routes that take packets one way round a triangle.
set ns [new Simulator]
$ns trace-all [open out.tr w]
$ns rtproto Manual
foreach i {0 1 2} {set n($i) [$ns node]}
foreach {a b} {0 1  1 2  2 0} {
    $ns duplex-link $n($a) $n($b) 1Mb 10ms DropTail
    [$n($a) get-module Manual] add-route-to-adj-node -default $n($b)
}
set tcp [$ns create-connection TCP $n(0) TCPSink $n(2) 1]
$ns at 0.1 "[$tcp attach-app FTP] start"
$ns at 0.4 {[$n(0) get-module Manual] add-route-to-adj-node $n(2)}
$ns at 0.6 {$ns flush-trace; exit 0}
$ns run
