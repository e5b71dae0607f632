# Dense mode in both forms on a ring, with a link failure and a monitor.
set ns [new Simulator -multicast on]
$ns trace-all [open out.tr w]
$ns namtrace-all [open out.nam w]
foreach i {0 1 2 3 4 5} {set n($i) [$ns node]}
foreach {a b} {1 2 0 1 2 3 3 4 4 0 3 5} {$ns duplex-link $n($a) $n($b) 1Mb 10ms DropTail}
foreach i {0 1} at {0 4} start {0.2 0.6} {
    set group($i) [Node allocaddr]
    $ns attach-agent $n($at) [set udp [new Agent/UDP]]
    $udp set dst_addr_ $group($i)
    $udp set dst_port_ 0
    set cbr [$udp attach-app Traffic/CBR]
    $cbr set interval_ 0.04
    $ns at $start "$cbr start"
}
$ns rtproto Session
DM set PruneTimeout 0.3
$ns mrtproto DM
$ns at 0.5 {DM set CacheMissMode dvmrp}
$ns rtmodel-at 1.015 down $n(1) $n(2)
$ns rtmodel-at 1.5 up $n(1) $n(2)
set monitor [new McastMonitor]
$monitor trace-topo
$monitor filter Common ptype_ $ptype(cbr)
$ns at 0.2 "$monitor print-trace"
$ns at 1.2 "$n(3) dump-routes stdout"
foreach {at i join leave} {5 0 0.1 1.3 2 0 0.45 1.7 1 1 0.9 1.6 5 1 1.1 1.8} {
    $ns attach-agent $n($at) [set sink [new Agent/LossMonitor]]
    $ns at $join "$n($at) join-group $sink $group($i)"
    $ns at $leave "$n($at) leave-group $sink $group($i)"
}
$ns at 2 "$ns flush-trace; exit 0"
$ns run
