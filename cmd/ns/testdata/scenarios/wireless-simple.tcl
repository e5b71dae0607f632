# Mac/Simple in free space, with collisions and its event trace.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
$ns eventtrace-all [open events.tr w]
Phy/WirelessPhy set Pt_ 0.05
set-up 3 900 -macType Mac/Simple -propType Propagation/FreeSpace
place 100 100  350 100  600 100
datagrams 0 1 900 0.011 0.1
datagrams 2 1 900 0.013 0.15
datagrams 1 0 100 0.03 0.2
run-until 0.6
