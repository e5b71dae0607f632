# 802.11 with hidden nodes, motion, errors and a battery that runs out, in all three trace formats.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
proc errors {} {
    set model [new ErrorModel]
    $model unit packet
    $model set rate_ 0.03
    return $model
}
Mac/802_11 set RTSThreshold_ 300
Mac/802_11 set dataRate_ 2Mb
Phy/WirelessPhy set CSThresh_ 2e-10
set-up 6 900 -IncomingErrProc errors -OutgoingErrProc errors \
    -energyModel EnergyModel -initialEnergy 0.35 -txPower 0.9 -rxPower 0.4 -idlePower 0.1
place 100 100  300 100
$ns use-newtrace
place 500 100  300 250
$ns use-taggedtrace
place 100 100  650 200
[God instance] set-dist 0 1 1
datagrams 0 1 100 0.01 0.1
datagrams 2 1 700 0.02 0.1
transfer 3 4 0.2
datagrams 5 2 400 0.05 0.3
$ns at 0.2 "$node(5) setdest 10 800 900"
$ns at 0.3 "$node(3) setdest 20 120 300"
$ns at 0.5 "$node(3) log-movement; $node(0) log-energy"
run-until 1.3
