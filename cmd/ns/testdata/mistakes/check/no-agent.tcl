# error: CBR attach-agent
set ns [new Simulator]
set tf [open out.tr w]
$ns trace-all $tf
set a [$ns node]
set b [$ns node]
set c [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns duplex-link $b $c 1Mb 10ms DropTail
set udp [new Agent/UDP]
set null [new Agent/Null]
$ns attach-agent $a $udp
$ns attach-agent $c $null
$ns connect $udp $null
set cbr [new Application/Traffic/CBR]
proc finish {} { global ns tf; $ns flush-trace; close $tf; exit 0 }
$ns at 0.1 "$cbr start" ;# <--
$ns at 0.3 "finish"
$ns run
