# error: node 1 terminal intraplane
set ns [new Simulator]
$ns node-config -satNodeType polar -llType LL/Sat -ifqType Queue/DropTail -ifqLen 5 -macType Mac/Sat -phyType Phy/Sat -channelType Channel/Sat -downlinkBW 1Mb
set satellite [$ns node]
$ns node-config -satNodeType terminal
$ns add-isl intraplane $satellite [$ns node] 1Mb Queue/DropTail 5 ;# <--
