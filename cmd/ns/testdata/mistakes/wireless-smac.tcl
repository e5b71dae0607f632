# error: SMAC not available
set ns [new Simulator]
set ground [new Topography]
$ground load_flatgrid 500 400
create-god 1
$ns node-config -adhocRouting DumbAgent -llType LL -macType Mac/SMAC -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $ground
$ns node ;# <--
