# Two versions of one plugin, and DropTail, side by side in one simulation.
# First: ns plugin install examples/codel examples/codel-2
Agent/TCP set ecn_ true
Agent/TCP set window_ 100
set seconds 30
set queues {DropTail CoDel@1.0.0 CoDel@2.0.0}

set ns [new Simulator]
foreach queue $queues {
    set sender [$ns node]
    set receiver [$ns node]
    $ns duplex-link $sender $receiver 2Mb 20ms $queue
    $ns queue-limit $sender $receiver 80
    set monitor($queue) [$ns monitor-queue $sender $receiver ""]
    set tcp [$ns create-connection TCP/Newreno $sender TCPSink $receiver 0]
    $ns at 0 "[$tcp attach-app FTP] start"
}
$ns at $seconds "$ns halt"
$ns run

puts [format "%-12s %8s %6s %11s" queue Mb/s drops "mean length"]
foreach queue $queues {
    set m $monitor($queue)
    puts [format "%-12s %8.2f %6d %11.1f" $queue [expr {[$m set bdepartures_] * 8e-6 / $seconds}] \
        [$m set pdrops_] [expr {[[$m get-pkts-integrator] set sum_] / double($seconds)}]]
}
