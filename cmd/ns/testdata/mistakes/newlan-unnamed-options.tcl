# warning: newLan ignores Mac/802_3 -macType
set ns [new Simulator]
$ns newLan [list [$ns node] [$ns node]] 10Mb 1ms LL Queue/DropTail Mac/802_3 Channel
