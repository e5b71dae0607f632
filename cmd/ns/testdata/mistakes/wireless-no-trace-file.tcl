# prints: Agent/DumbAgent@1.0.0
set ns [new Simulator]
set ground [new Topography]
$ground load_flatgrid 500 400
create-god 1
$ns node-config -adhocRouting DumbAgent@1.0.0 -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $ground
puts [[[$ns node] set ragent_] info class]
