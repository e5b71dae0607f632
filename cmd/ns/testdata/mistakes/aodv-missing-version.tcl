# error: aodv 9.9.9 1.0.0
set ns [new Simulator]
$ns trace-all [open out.tr w]
set area [new Topography]
$area load_flatgrid 500 500
create-god 2
$ns node-config -adhocRouting AODV@9.9.9 -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $area
$ns node ;# <--
