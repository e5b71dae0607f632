# What the wireless-*.tcl scenarios share.

proc set-up {count side args} {
    global ns trace nam rng
    $ns trace-all [set trace [open out.tr w]]
    $ns namtrace-all-wireless [set nam [open out.nam w]] $side $side
    set ground [new Topography]
    $ground load_flatgrid $side $side
    create-god $count
    eval $ns node-config -adhocRouting DumbAgent -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 5 \
        -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
        -channel [new Channel/WirelessChannel] -topoInstance $ground -agentTrace ON -routerTrace ON -macTrace ON $args
    set rng [new RNG]
    $rng seed 11
}

proc place {args} {
    global ns node
    foreach {x y} $args {
        set made [$ns node]
        set node([$made id]) $made
        $made set X_ $x
        $made set Y_ $y
        $ns initial_node_pos $made 20
    }
}

proc datagrams {from to bytes interval start} {
    global ns node
    set source [[$ns create-connection UDP $node($from) Null $node($to) 0] attach-app Traffic/CBR]
    $source set packetSize_ $bytes
    $source set interval_ $interval
    $ns at $start "$source start"
}

proc transfer {from to start} {
    global ns node
    $ns at $start "[[$ns create-connection TCP $node($from) TCPSink $node($to) 1] attach-app FTP] start"
}

proc run-until {end} {
    global ns node
    for {set i 0} {$i < [array size node]} {incr i} { $ns at $end "$node($i) reset" }
    $ns at $end { close $trace; close $nam; exit 0 }
    $ns run
}
