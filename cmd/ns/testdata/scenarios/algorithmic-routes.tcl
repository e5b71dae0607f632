# Routes along a spanning tree, through virtual classifiers.
Node enable-module VC
set ns [new Simulator]
$ns trace-all [open out.tr w]
$ns namtrace-all [open out.nam w]
for {set i 0} {$i < 7} {incr i} {set n($i) [$ns node]}
foreach {a b cost} {0 1 1  0 2 1  1 3 1  2 3 1  3 4 1  4 5 2  3 5 3  5 6 1  6 0 4} {
    $ns duplex-link $n($a) $n($b) 0.5Mb 10ms DropTail
    $ns cost $n($a) $n($b) $cost
}
set tcp [$ns create-connection TCP $n(0) TCPSink $n(5) 1]
$ns at 0.6 "[$tcp attach-app FTP] start"
$ns rtproto Algorithmic
$ns at 1 {$ns dump-routelogic-nh; puts [$n(2) set rtsize_]}
$ns at 3 {$ns flush-trace; exit 0}
$ns run
