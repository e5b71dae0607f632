# A protocol in OTcl that sends everything to a node's last neighbour, behind the direct routes.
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
Class Agent/rtProto/Last -superclass Agent/rtProto
Agent/rtProto/Last set preference_ 150
Agent/rtProto/Last proc compute-all {} {puts "changed at [$::ns now]"}
Agent/rtProto/Last proc init-all args {
    eval rtObject init-all [$::ns all-nodes-list]
    foreach node [$::ns all-nodes-list] {
        [[$node rtObject?] add-proto Last $node] compute-routes
        [$node rtObject?] compute-routes
    }
}
Agent/rtProto/Last instproc compute-routes {} {
    $self instvar node_ ifs_ preference_ nextHop_ rtpref_ metric_ rtsChanged_
    foreach neighbor [$node_ set neighbor_] {
        if {[$ifs_($neighbor) up?] eq "up"} {set link $ifs_($neighbor)}
    }
    foreach node [$::ns all-nodes-list] {
        lassign [list $link $preference_ 7] nextHop_($node) rtpref_($node) metric_($node)
    }
    set rtsChanged_ 1
}
Agent/rtProto/Last instproc send-updates changes {puts "node [$self nodeid]: $changes changes"}
$ns rtproto Last
$ns rtmodel-at 1.0 down $n(0) $n(6)
foreach time {0.9 1.4 2.9} {
    $ns at $time {foreach node [$ns all-nodes-list] {[$node rtObject?] dump-routes stdout}}
}
$ns at 3 {$ns flush-trace; exit 0}
$ns run
