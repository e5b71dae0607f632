# Link state with multipath. Node 6 is cut off, and learns what it missed from a whole database.
Node set multiPath_ 1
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
$ns rtproto LS
$ns rtmodel-at 0.8 down $n(6)
$ns rtmodel-at 1.0 down $n(3) $n(4)
$ns rtmodel-at 1.3 up $n(6)
$ns rtmodel Exponential {1 0.5 0.2} $n(0) $n(1)
foreach time {0.9 1.4 2.9} {
    $ns at $time {foreach node [$ns all-nodes-list] {[$node rtObject?] dump-routes stdout}}
}
$ns at 3 {$ns flush-trace; exit 0}
$ns run
