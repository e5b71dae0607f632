# error: altitude node 0 -780
set ns [new Simulator]
$ns node-config -satNodeType polar -llType LL/Sat -ifqType Queue/DropTail -ifqLen 5 -macType Mac/Sat -phyType Phy/Sat -channelType Channel/Sat -downlinkBW 1Mb
set satellite [$ns node]
$satellite set-position -780 86.4 0 0 1 ;# <--
