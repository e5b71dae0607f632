# error: monitor-queue
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 1ms DropTail
[$ns link $a $b] queue-sample-timeout ;# <--
