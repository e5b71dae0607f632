# Nodes roam and exchange CBR and TCP traffic. The script that sources this
# has made $ns and set routing, queue, seed, count, side and stop.
$ns trace-all [open out.tr w]
set area [new Topography]
$area load_flatgrid $side $side
create-god $count
$ns node-config -adhocRouting $routing -llType LL -macType Mac/802_11 -ifqType $queue -ifqLen 20 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $area -agentTrace ON -routerTrace ON -macTrace OFF

set rng [new RNG]
$rng seed $seed
proc anywhere {} {$::rng uniform 1 [expr {$::side - 1}]}
for {set i 0} {$i < $count} {incr i} {
    set node($i) [$ns node]
    $node($i) set X_ [anywhere]
    $node($i) set Y_ [anywhere]
    for {set t 1} {$t < $stop} {incr t 8} {$ns at $t "$node($i) setdest [anywhere] [anywhere] [$rng uniform 10 50]"}
    $ns at $stop "$node($i) reset"
}

for {set i 1} {$i < $count - 1} {incr i 2} {
    set udp [$ns create-connection UDP $node($i) Null $node([expr {$i + 1}]) $i]
    set cbr [new Application/Traffic/CBR]
    $cbr set interval_ [expr {$stop / 150.0}]
    $cbr attach-agent $udp
    $ns at [$rng uniform 0 3] "$cbr start"
}
set tcp [$ns create-connection TCP/Newreno $node(0) TCPSink $node([expr {$count - 1}]) 0]
for {set t 2} {$t < $stop} {incr t 10} {$ns at $t "$tcp advanceby 20"}
$ns at $stop "$ns flush-trace; exit 0"
$ns run
