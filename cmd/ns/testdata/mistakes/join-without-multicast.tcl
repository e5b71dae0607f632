# error: -multicast on
set ns [new Simulator]
set node [$ns node]
$node join-group [new Agent/Null] [Node allocaddr] ;# <--
