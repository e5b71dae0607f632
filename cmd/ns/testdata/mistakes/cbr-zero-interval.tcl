# error: interval_ 5ms
set ns [new Simulator]
set source [new Application/Traffic/CBR]
$source set interval_ 0 ;# <--
