# DSR in the new trace format, as nodes run out of energy.
set ns [new Simulator]
$ns use-newtrace
$ns node-config -energyModel EnergyModel -initialEnergy 1.5 -txPower 0.6 -rxPower 0.3
lassign {DSR CMUPriQueue 16 10 600 20} routing queue seed count side stop
source [file dirname [info script]]/roaming.inc
