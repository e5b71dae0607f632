# error: -llType node-config
set ns [new Simulator]
$ns node-config -satNodeType geo
$ns node ;# <--
