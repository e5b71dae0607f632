# warning: node 1 geo polar
set ns [new Simulator]
set satellite [$ns walker-constellation star -planes 1 -perPlane 1 -altitude 780 -inclination 90]
set terminal [$ns satnode-terminal 0 0] ;# <--
$terminal add-gsl geo LL/Sat Queue/DropTail 5 Mac/Sat 1Mb Phy/Sat [$satellite set downlink_] [$satellite set uplink_]
$ns at 1 "exit 0"
$ns run
