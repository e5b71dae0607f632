# error: 802_15_4 not available
set ns [new Simulator]
set ground [new Topography]
$ground load_flatgrid 500 400
create-god 1
$ns node-config -adhocRouting DumbAgent -llType LL -macType Mac/802_15_4 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy/802_15_4 \
    -channel [new Channel/WirelessChannel] -topoInstance $ground
$ns node ;# <--
