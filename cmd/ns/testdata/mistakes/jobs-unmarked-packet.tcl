# error: Queue/JoBS Marker prio_
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms JoBS ;# <--
[[$ns link $a $b] queue] initialize
$ns at 0 "[[$ns create-connection UDP $a Null $b 1] attach-app Traffic/CBR] start"
$ns at 1 "exit 0"
$ns run
