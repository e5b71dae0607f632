# warning: packetsize_ did you mean packetSize_
set cbr [new Application/Traffic/CBR]
$cbr set packetsize_ 500 ;# <--
