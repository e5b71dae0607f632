# error: past 1.5 after
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
$ns at 2 {
    $ns at 1.5 exit ;# <--
}
$ns run
