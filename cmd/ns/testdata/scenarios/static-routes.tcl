# A grid full of equal paths, with costs, a one-way link, a tail, and routes computed again in the run.
set ns [new Simulator]
$ns trace-all [open out.tr w]
for {set i 0} {$i < 18} {incr i} {set n($i) [$ns node]}
for {set i 0} {$i < 16} {incr i} {
    if {$i % 4 < 3} {$ns duplex-link $n([expr {$i + 1}]) $n($i) 1Mb 2ms DropTail}
    if {$i < 12} {$ns duplex-link $n($i) $n([expr {$i + 4}]) 2Mb 3ms DropTail}
}
$ns duplex-link $n(15) $n(16) 1Mb 1ms DropTail
$ns duplex-link $n(16) $n(17) 300kb 1ms DropTail
$ns simplex-link $n(12) $n(3) 1Mb 1ms DropTail
$ns queue-limit $n(16) $n(17) 4
$ns cost $n(1) $n(2) 2.5
$ns cost $n(5) $n(9) 3

foreach {from to} {0 17 12 2 17 4 6 6} {
    set cbr [[$ns create-connection UDP $n($from) Null $n($to) $from] attach-app Traffic/CBR]
    $ns at 0.01 "$cbr start"
}
$ns at 0.1 {
    $ns dump-routelogic-nh
    $ns cost $n(0) $n(1) 9
    $ns compute-routes
    $ns delay $n(15) $n(16) 8ms duplex
    $ns bandwidth $n(0) $n(4) 600kb
}
$ns at 0.2 {
    $ns dump-routelogic-distance
    puts [$ns array names link_]
    exit 0
}
$ns run
