# warning: closed exit
set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 1ms DropTail
$ns at 0 "[[$ns create-connection UDP $a Null $b 0] attach-app Traffic/CBR] start"
$ns at 0.1 {close $trace}
$ns at 0.2 {exit 0}
$ns run ;# <--
