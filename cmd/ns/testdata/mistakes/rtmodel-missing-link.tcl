# error: no link node 0 node 1
set ns [new Simulator]
$ns rtmodel-at 1 down [$ns node] [$ns node] ;# <--
