# error: CBQClass install-queue
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms CBQ
set leaf [new CBQClass] ;# <--
$leaf setparams none 0 0.5 auto 1 1 0
[$ns link $a $b] insert $leaf
[$ns link $a $b] bind $leaf 1
$ns at 0 "[[$ns create-connection UDP $a Null $b 1] attach-app Traffic/CBR] start"
$ns at 1 "exit 0"
$ns run
