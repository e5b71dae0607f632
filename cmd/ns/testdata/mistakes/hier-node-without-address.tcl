# error: 3 levels 0.0.0
set ns [new Simulator]
$ns node-config -addressType hierarchical
$ns node ;# <--
