# A constellation with links across its seam, random handoffs, and routes that change with each packet.
set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
Position/Sat set time_advance_ 300
HandoffManager set handoff_randomization_ true
HandoffManager/Term set elevation_mask_ 10
HandoffManager/Sat set latitude_threshold_ 60
HandoffManager/Sat set longitude_threshold_ 8
HandoffManager/Sat set sat_handoff_int_ 15
SatRouteObject set data_driven_computation_ true

$ns node-config -satNodeType polar -llType LL/Sat -ifqType Queue/DropTail -ifqLen 10 \
    -macType Mac/Sat -phyType Phy/Sat -channelType Channel/Sat -downlinkBW 1Mb
for {set p 0} {$p < 4} {incr p} {
    for {set s 0} {$s < 8} {incr s} {
        set sat($p,$s) [$ns node]
        $sat($p,$s) set-position 2200 87 [expr {45 * $p}] [expr {45 * $s + 11 * $p}] [expr {$p + 1}]
    }
}
for {set p 0} {$p < 4} {incr p} {
    for {set s 0} {$s < 8} {incr s} {
        $sat($p,$s) set_next $sat($p,[expr {($s + 7) % 8}])
        $ns add-isl intraplane $sat($p,$s) $sat($p,[expr {($s + 1) % 8}]) 5Mb Queue/DropTail 10
        if {$p < 3} {
            $ns add-isl interplane $sat($p,$s) $sat([expr {$p + 1}],$s) 5Mb Queue/DropTail 10
        } else {
            $ns add-isl crossseam $sat(0,$s) $sat(3,[expr {(11 - $s) % 8}]) 5Mb Queue/DropTail 10
        }
    }
}
$ns node-config -satNodeType terminal
foreach {name latitude longitude} {a 35.7 139.7  b -23.5 -46.6  c 6.5 3.4} {
    set $name [set node [$ns node]]
    $node set-position $latitude $longitude
    $node add-gsl polar LL/Sat Queue/DropTail 10 Mac/Sat 1Mb Phy/Sat [$sat(0,0) set downlink_] [$sat(0,0) set uplink_]
}
$ns trace-all-satlinks $trace

foreach {from to} [list $a $b $b $c] {
    set source [[$ns create-connection UDP $from Null $to 1] attach-app Traffic/CBR]
    $source set interval_ 19.7
    $ns at 1 "$source start"
}
[new SatRouteObject] compute_routes
$ns at 2500 {$a dump_sats; close $trace; exit 0}
$ns run
