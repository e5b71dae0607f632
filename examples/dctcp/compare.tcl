# Two long flows share a data-centre link: first with Reno, then with DCTCP.
# First: ns plugin install examples/dctcp

set ns [new Simulator]
Agent/TCP set packetSize_ 1460
Agent/TCP set window_ 1000
Agent/TCP set minrto_ 0.01
Agent/TCP set tcpTick_ 0.001
Agent/TCPSink/DelAck set interval_ 1ms

# RED becomes DCTCP's marker: it marks every packet while 20 or more wait.
foreach {name value} {q_weight_ 1 thresh_ 20 maxthresh_ 20 gentle_ false setbit_ true use_mark_p_ true mark_p_ 2 queue_in_bytes_ false bytes_ false} {
    Queue/RED set $name $value
}

# Builds a network of its own, and returns the monitor of its bottleneck.
proc rack {sender sink queue} {
    global ns
    set switch [$ns node]
    set receiver [$ns node]
    $ns duplex-link $switch $receiver 1Gb 25us $queue
    $ns queue-limit $switch $receiver 250
    foreach flow {1 2} {
        set host [$ns node]
        $ns duplex-link $host $switch 10Gb 25us DropTail
        $ns queue-limit $host $switch 1000
        set tcp [$ns create-connection $sender $host $sink $receiver $flow]
        $ns at 0 "$tcp send -1"
    }
    return [$ns monitor-queue $switch $receiver ""]
}

set monitors(Reno) [rack TCP/Reno TCPSink/DelAck DropTail]
set monitors(DCTCP) [rack TCP/Newreno/DCTCP TCPSink/DelAck/DCTCP RED]

# The figures leave out slow start.
set begin 0.2
set end 1.0
$ns at $begin { foreach name {Reno DCTCP} { $monitors($name) reset } }
$ns at $end {
    foreach name {Reno DCTCP} {
        set monitor $monitors($name)
        set queue [expr {[[$monitor get-pkts-integrator] set sum_] / ($end - $begin)}]
        set rate [expr {[$monitor set bdepartures_] * 8e-6 / ($end - $begin)}]
        puts [format "%-5s  mean queue %3.0f packets  %4.0f Mb/s  %2d drops" $name $queue $rate [$monitor set pdrops_]]
    }
    exit 0
}
$ns run
