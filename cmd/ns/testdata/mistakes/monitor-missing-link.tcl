# error: link duplex-link
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns monitor-queue $a $b stdout ;# <--
