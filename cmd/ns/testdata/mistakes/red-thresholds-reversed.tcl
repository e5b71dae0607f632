# warning: Queue/RED raise maxthresh_
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
Queue/RED set thresh_ 20
Queue/RED set maxthresh_ 10
$ns simplex-link $a $b 1Mb 1ms RED ;# <--
$ns at 0 "[[$ns create-connection UDP $a Null $b 1] attach-app Traffic/CBR] start"
$ns at 1 "exit 0"
$ns run
