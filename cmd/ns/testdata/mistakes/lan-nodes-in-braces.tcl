# error: not a node quotes
set ns [new Simulator]
foreach name {a b} {set $name [$ns node]}
$ns make-lan {$a $b} 10Mb 1ms ;# <--
