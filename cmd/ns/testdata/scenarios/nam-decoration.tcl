# Everything that a script can show in nam.
set ns [new Simulator]
set trace [open out.tr w]
set nam [open out.nam w]
$ns trace-all $trace
$ns namtrace-all $nam
$ns color 1 Blue
$ns color 2 #ff8000
for {set i 0} {$i < 4} {incr i} { set n($i) [$ns node] }
$n(0) color red
$n(1) shape box
$n(2) label "the router"
$n(2) label-color green
$n(2) label-at down
$n(3) set X_ 40.5
$n(3) set Y_ 7
$ns duplex-link $n(0) $n(2) 2Mb 10ms DropTail
$ns duplex-link $n(1) $n(2) 2Mb 10ms DropTail
$ns duplex-link $n(2) $n(3) 0.3Mb 20ms DropTail
$ns simplex-link $n(3) $n(0) 64kb 0.3s DropTail
$ns queue-limit $n(2) $n(3) 4
$ns duplex-link-op $n(0) $n(2) orient right-down
$ns duplex-link-op $n(2) $n(1) orient left-down
$ns simplex-link-op $n(3) $n(0) orient 200deg
$ns duplex-link-op $n(2) $n(3) queuePos 0.5
$ns duplex-link-op $n(2) $n(3) color "dark green"
$ns duplex-link-op $n(2) $n(3) label bottleneck
$ns duplex-link-op $n(2) $n(3) label-color red
$ns duplex-link-op $n(2) $n(3) label-at up

set tcp [new Agent/TCP]
$tcp set fid_ 1
$tcp set nam_tracevar_ true
$ns attach-agent $n(0) $tcp
set sink [new Agent/TCPSink]
$ns attach-agent $n(3) $sink
$ns connect $tcp $sink
$ns add-agent-trace $tcp sender
$ns monitor-agent-trace $tcp
$tcp tracevar cwnd_
$tcp tracevar ssthresh_
set ftp [$tcp attach-app FTP]

set udp [new Agent/UDP]
$udp set fid_ 2
$ns attach-agent $n(1) $udp
$ns add-agent-trace $udp stream
foreach {name value} {mood calm level 3} {
    $udp set $name $value
    $udp tracevar $name
}
$ns at 0.5 "$udp set mood cross"
set null [new Agent/Null]
$ns attach-agent $n(3) $null
$ns connect $udp $null
set cbr [new Application/Traffic/CBR]
$cbr set rate_ 100kb
$cbr attach-agent $udp

$ns trace-annotate "before the start"
$ns at 0 "$ns set-animation-rate 3ms"
$ns at 0.1 "$cbr start; $ftp start; $ns trace-annotate {both start}"
$ns at 0.3 "$n(0) color blue; $n(1) color blue; $n(2) label busy; $n(1) label-color red"
$ns at 0.4 "$n(2) add-mark m1 red hexagon; $n(2) add-mark m2 blue; $ns duplex-link-op $n(0) $n(2) color red"
$ns at 0.7 "$n(2) delete-mark m1; $n(2) delete-mark absent; $ns duplex-link-op $n(2) $n(3) label full"
$ns at 0.8 "$ns set-animation-rate 1; $ns snapshot; trace_annotate late"
$ns at 2 {
    puts "[$n(0) get-attribute COLOR] [$n(1) get-shape] [$ns get-color 2] [[$ns link $n(2) $n(3)] get-attribute QUEUE_POS]"
    $ns nam-end-wireless 2
    $ns flush-trace
    exit 0
}
$ns run
