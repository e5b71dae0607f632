# error: time never advances Application/Traffic/CBR
set ns [new Simulator]
set a [$ns node]
set cbr [[$ns create-connection UDP $a Null $a 0] attach-app Traffic/CBR] ;# <--
$cbr set rate_ 1e30
$ns at 1 "$cbr start"
$ns run
