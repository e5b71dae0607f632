# error: node 0 compute_routes
set ns [new Simulator]
lassign [$ns walker-constellation star -planes 1 -perPlane 8 -altitude 2000 -inclination 90] a b ;# <--
set udp [$ns create-connection UDP $a Null $b 0]
$ns at 1 "$udp send 100"
$ns run
