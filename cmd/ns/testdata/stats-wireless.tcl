# Two hops of AODV with batteries and a full queue. The argument new asks for the new trace format.
set ns [new Simulator]
source [file dirname [info script]]/scenarios/wireless.inc
if {$argv eq "new"} {$ns use-newtrace}
set-up 3 900 -adhocRouting AODV -energyModel EnergyModel -initialEnergy 10 -txPower 0.9 -rxPower 0.4 -idlePower 0.1
place 100 100  300 100  500 100
datagrams 0 2 500 0.005 1
transfer 2 0 0.2
run-until 1.6
