# error: TBF rate_ 64k
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms DropTail
set filter [new TBF] ;# <--
$filter set rate_ 0
$filter set qlen_ 5
set agent [$ns create-connection UDP $a Null $b 1]
$agent attach-tbf $filter
$agent send 500
