# warning: down ignored later
set ns [new Simulator]
foreach name {a b} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns rtmodel-at 0 down $a $b
$ns run
