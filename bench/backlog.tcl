# Queues packets at a slow link, to measure their memory. Usage: ns backlog.tcl PACKETS
lassign $argv n
set ns [new Simulator]
set a [$ns node]; set b [$ns node]
$ns duplex-link $a $b 1kb 1ms DropTail
$ns queue-limit $a $b 1000000
set cbr [[$ns create-connection UDP $a Null $b 0] attach-app Traffic/CBR]
$cbr set interval_ 0.00001
$cbr set maxpkts_ $n
$ns at 0 "$cbr start"
$ns at 2 "exit 0"
$ns run
