# Nodes that save power, and one that is switched off and on again.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
set-up 3 500 -adhocRouting AODV -energyModel EnergyModel -initialEnergy 100 -idlePower 0.5 -sleepPower 0.01
place 100 100  250 100  200 200
datagrams 0 1 200 4 1
foreach i {0 1 2} { $node($i) powersaving }
$node(1) settalive 3
$node(2) setsleeptime 7
$ns at 30 "$node(2) setenergy 10"
$ns at 42 "[$node(1) set netif_(0)] NodeOff"
$ns at 50 "$node(1) on"
$ns at 59 {puts "[$node(0) energy] [$node(1) energy] [$node(2) energy]"}
run-until 60
