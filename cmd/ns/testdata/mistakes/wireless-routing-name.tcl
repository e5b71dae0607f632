# error: -adhocRouting AOVD did you mean AODV wireless-routing-name.tcl:6
set ns [new Simulator]
set ground [new Topography]
$ground load_flatgrid 500 400
create-god 1
$ns node-config -adhocRouting AOVD -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $ground
$ns node
