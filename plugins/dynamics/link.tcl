# A link that can fail. Going down, it loses what it has queued and what is on its wire.

SimpleLink instproc dynamic {} {
    if {[$self is-dynamic]} return
    $self add-to-head [$self set dynamics_ [new DynamicLink]]
    $self transit-drop-trace
    $self all-connectors isDynamic
}

Link instproc is-dynamic {} {
    $self instvar dynamics_
    info exists dynamics_
}

Link instproc up {} {
    if {[$self is-dynamic]} {$self change-status up}
}

Link instproc down {} {
    if {[$self is-dynamic]} {
        $self change-status down
    } else {
        warn "the link from node [[$self src] id] to node [[$self dst] id] stays up, since it is not dynamic;\
            use `\$ns rtmodel-at TIME down \$from \$to`"
    }
}

Link instproc change-status status {
    $self instvar dynT_
    [$self set dynamics_] set status_ [expr {$status eq "up"}]
    if {$status eq "down"} {$self all-connectors reset}
    if {![info exists dynT_]} return
    lassign [list [[Simulator instance] now] [[$self src] id] [[$self dst] id]] now from to
    foreach trace $dynT_ {
        $trace format link-$status $from $to
        $trace ntrace "l -t $now -s $from -d $to -S [string toupper $status]"
        $trace ntrace "v -t $now link-$status $now $from $to"
    }
}
