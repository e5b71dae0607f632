# warning: frto_enabled_ effect
set ns [new Simulator]
set tcp [new Agent/TCP/FullTcp]
$tcp set frto_enabled_ 1 ;# <--
