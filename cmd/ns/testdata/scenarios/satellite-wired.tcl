# TCP from a wired host over a geostationary satellite. The script reads and
# changes the terminal's queue, both while it is idle and while a packet is leaving.
set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
Trace set show_tcphdr_ 1

$ns node-config -satNodeType geo -llType LL/Sat -ifqType Queue/DropTail -ifqLen 20 \
    -macType Mac/Sat -phyType Phy/Sat -channelType Channel/Sat -downlinkBW 1Mb -wiredRouting ON
set satellite [$ns node]
$satellite set-position -30
$ns node-config -satNodeType terminal
foreach {name latitude longitude} {near 38.7 -9.1  far 40.7 -74} {
    set $name [set node [$ns node]]
    $node set-position $latitude $longitude
    $node add-gsl geo LL/Sat Queue/DropTail 8 Mac/Sat 200kb Phy/Sat [$satellite set downlink_] [$satellite set uplink_]
}
$ns unset satNodeType_
set host [$ns node]
$ns duplex-link $host $near 10Mb 2ms DropTail
$ns trace-all-satlinks $trace
[new SatRouteObject] compute_routes

set queue [$near set ifq_(0)]
set udp [$ns create-connection UDP $near Null $far 2]
$ns at 0.10 {$udp send 1000}
$ns at 0.11 {puts "busy: [$queue set blocked_]"; $udp send 1000}
$ns at 0.30 {$udp send 1000}
$ns at 0.40 {puts "idle: [$queue set blocked_]"; $udp send 1000}
$ns at 0.50 {$queue set limit_ 1; $udp send 1000}
$ns at 0.60 {$queue set limit_ 8; $udp send 1000}
$ns at 0.70 {$queue target [$near set mac_(0)]; $udp send 1000}
$ns at 0.80 {$queue target [$near set deqT_(0)]}

set tcp [$ns create-connection TCP/Reno $host TCPSink $far 1]
$ns at 1 "[$tcp attach-app FTP] start"
$ns at 12 {puts "acknowledged [$tcp set ack_]"; close $trace; exit 0}
$ns run
