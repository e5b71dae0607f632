# Shadowing and Nakagami fading among nodes that wander, with the older backoff.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
Mac/802_11 set bugFix_timer_ false
Propagation/Nakagami set use_nakagami_dist_ true
Propagation/Nakagami set m1_ 2
Propagation/Shadowing set pathlossExp_ 2.3
set shadowing [new Propagation/Shadowing]
$shadowing seed predef 3
set-up 6 350 -propInstance $shadowing -ifqType CMUPriQueue
place 0 0  0 0  0 0
$ns node-config -propInstance [new Propagation/Nakagami]
place 0 0  0 0  0 0
for {set i 0} {$i < 6} {incr i} {
    $node($i) random-motion 1
    $node($i) start
    datagrams $i [expr {($i + 2) % 6}] 200 1.5 [$rng uniform 0 1]
}
run-until 32
