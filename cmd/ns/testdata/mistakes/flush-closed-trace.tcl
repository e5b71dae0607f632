# prints: finished
set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
$ns duplex-link [$ns node] [$ns node] 1Mb 1ms DropTail
close $trace
$ns flush-trace
puts finished
