# error: Agent/TCP packetSize_
set ns [new Simulator]
set tf [open out.tr w]
$ns trace-all $tf
set a [$ns node]
set b [$ns node]
set c [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns duplex-link $b $c 1Mb 10ms DropTail
set tcp [new Agent/TCP] ;# <--
set sink [new Agent/TCPSink]
$ns attach-agent $a $tcp
$ns attach-agent $c $sink
$ns connect $tcp $sink
set ftp [new Application/FTP]
$ftp attach-agent $tcp
$tcp set packetSize_ -100
proc finish {} { global ns tf; $ns flush-trace; close $tf; exit 0 }
$ns at 0.1 "$ftp start"
$ns at 0.3 "finish"
$ns run ;# <--
