# error: inclination node 0 180
set ns [new Simulator]
$ns walker-constellation star -planes 2 -perPlane 3 -altitude 780 -inclination 190 ;# <--
