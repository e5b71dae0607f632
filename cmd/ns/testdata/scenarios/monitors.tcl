# Queue monitors, flow monitors and the ways to sample them.
set ns [new Simulator]
for {set i 0} {$i < 4} {incr i} { set n($i) [$ns node] }
$ns duplex-link $n(0) $n(2) 5Mb 2ms DropTail
$ns duplex-link $n(1) $n(2) 5Mb 3ms DropTail
$ns duplex-link $n(2) $n(3) 0.5Mb 20ms DropTail
$ns queue-limit $n(2) $n(3) 8
set bottleneck [$ns link $n(2) $n(3)]

set queue [$ns monitor-queue $n(2) $n(3) [open samples.out w] 0.25]
$queue set-delay-samples [new Samples]
$queue set keepRTTstats_ 1
$queue set keepSeqnoStats_ 1
$queue set estimate_rate_ 1
$queue traceDist [open distributions.out w]
$bottleneck queue-sample-timeout
$ns monitor-queue $n(0) $n(2) [open lengths.out w]
[$ns link $n(0) $n(2)] start-tracing
$ns monitor-queue $n(3) $n(2) [open idle.out w] 1
[$ns link $n(3) $n(2)] queue-sample-timeout

set byID [$ns makeflowmon Fid]
$ns attach-fmon $bottleneck $byID
$byID attach [open flows.out w]
set byEnds [$ns makeflowmon SrcDestFid 7]
$ns attach-fmon $bottleneck $byEnds
set classes [new QueueMonitor/Compat]
$bottleneck attach-monitors [new SnoopQueue/In] [new SnoopQueue/Out] [new SnoopQueue/Drop] $classes
$bottleneck set qMonitor_ $queue

foreach flow {1 2} {
    set tcp [$ns create-connection TCP $n([expr $flow - 1]) TCPSink $n(3) $flow]
    $ns at 0.$flow "[$tcp attach-app FTP] start"
}

proc report {} {
    global ns queue byID byEnds classes
    foreach name {size_ pkts_ parrivals_ barrivals_ pdepartures_ bdepartures_ pdrops_ bdrops_ first_pkt_ last_pkt_ estRate_} {
        puts -nonewline "$name [$queue set $name] "
    }
    puts "[[$queue get-pkts-integrator] set sum_] [[$queue get-delay-samples] mean]"
    $byID dump
    foreach flow [$byEnds flows] {
        puts "[$flow set src_] [$flow set dst_] [$flow set flowid_] [$flow set bdepartures_] [[$flow get-delay-samples] cnt]"
    }
    puts "[[[$byID classifier] lookup auto 0 0 2] set pdrops_] [$classes pkts 1] [$classes bytes 2] [$classes drops 1]"
    $ns at [expr [$ns now] + 0.9] report
}
$ns at 0.5 report
$ns at 2.1 "$queue reset; $byID reset"
$ns at 5 "$queue printRTTs; $queue printSeqnos; exit 0"
$ns run
