# warning: FTP TCP
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 1ms DropTail
set agent [$ns create-connection UDP $a Null $b 1] ;# <--
[$agent attach-app FTP] start
