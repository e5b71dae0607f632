# Session routing under a replayed trace, a model that finishes, and a model of the script's own.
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
$ns rtproto Session
set file [open changes w]
puts $file "v 0.9 link-down 3 4\nv 0.9 link-down 4 3\nv 1 link-down 0 2\nv 1.25 link-up 3 4"
close $file
$ns rtmodel Trace changes $n(3) $n(4)
$ns rtmodel Deterministic {0.5 0.5 0.7 1.5} $n(0) $n(1)

Class rtModel/Blink -superclass rtModel
rtModel/Blink instproc set-first-event {} {$self set-event 2 down}
rtModel/Blink instproc down {} {
    $self next
    $self set-event 0.125 up
}
rtModel/Blink set upInterval_ 0
rtModel/Blink set downInterval_ 0
$ns rtmodel Blink {} $n(4)
[$ns link $n(3) $n(4)] trace-dynamics $ns stdout
$ns at 1.1 {$ns dump-routelogic-nh; $ns dump-routelogic-distance}
$ns at 3 {$ns flush-trace; exit 0}
$ns run
