# error: attach-agent
set ns [new Simulator]
set source [new Application/Traffic/CBR] ;# <--
$ns at 0 "$source start"
$ns run
