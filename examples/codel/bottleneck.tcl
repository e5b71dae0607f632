# TCP flows that start at random times and share a CoDel queue. versions.toml sweeps it.
# Usage: ns bottleneck.tcl ?flows?
# The sweep overrides the version on the next line.
load codel@1
set flows [expr {$argc > 0 ? [lindex $argv 0] : 2}]
Agent/TCP set ecn_ true
Agent/TCP set window_ 100

set ns [new Simulator]
$ns trace-all [open out.tr w]
set sender [$ns node]
set receiver [$ns node]
$ns duplex-link $sender $receiver 2Mb 20ms CoDel
$ns queue-limit $sender $receiver 500
set monitor [$ns monitor-queue $sender $receiver ""]
for {set flow 0} {$flow < $flows} {incr flow} {
    set tcp [$ns create-connection TCP/Newreno $sender TCPSink $receiver $flow]
    $ns at [uniform 0 2] "[$tcp attach-app FTP] start"
}
$ns at 10 "$ns halt"
$ns run
puts "drops [$monitor set pdrops_]"
