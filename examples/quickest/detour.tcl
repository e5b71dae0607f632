# Node 0 has a slow link to node 2, and a quick detour through node 1 that fails for a while.
# First: ns plugin install examples/quickest
load quickest

set ns [new Simulator]
foreach i {0 1 2} {set n($i) [$ns node]}
$ns duplex-link $n(0) $n(2) 10Mb 50ms DropTail
$ns duplex-link $n(0) $n(1) 10Mb 5ms DropTail
$ns duplex-link $n(1) $n(2) 10Mb 5ms DropTail
$ns rtproto Quickest
$ns rtmodel-at 1.7 down $n(1) $n(2)
$ns rtmodel-at 2.7 up $n(1) $n(2)

set ping [$ns create-connection Ping $n(0) Ping $n(2) 0]
Agent/Ping instproc recv {from milliseconds} {
    puts "via node [[$::ns get-routelogic] lookup 0 2]: $milliseconds ms"
}
foreach time {1.5 2.5 3.5} {$ns at $time "$ping send"}
$ns at 4 "exit 0"
$ns run
