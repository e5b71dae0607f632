# warning: node 2 hop_limit_
set ns [new Simulator]
Agent/SatRoute set hop_limit_ 2
lassign [$ns walker-constellation star -planes 1 -perPlane 8 -altitude 2000 -inclination 90] a b c d ;# <--
[new SatRouteObject] compute_routes
set udp [$ns create-connection UDP $a Null $d 0]
$ns at 1 "$udp send 100"
$ns at 2 "exit 0"
$ns run
