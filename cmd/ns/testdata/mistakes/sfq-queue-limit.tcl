# warning: limit_ no effect
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms SFQ
$ns queue-limit $a $b 10 ;# <--
