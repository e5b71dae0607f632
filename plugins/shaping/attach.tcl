# Putting a TBF behind an agent, and a Delayer behind a link's queue.

Simulator instproc attach-tbf-agent {node agent filter} {
    $node attach $agent
    $agent attach-tbf $filter
}

Agent instproc attach-tbf {filter} {
    $filter target [$self target]
    $self target $filter
}

Simulator instproc insert-delayer {from to delayer} {
    set link [$self link $from $to]
    if {$link eq ""} {
        error "there is no link from node [$from id] to node [$to id]; make it before insert-delayer"
    }
    $link insert-delayer $delayer
}

SimpleLink instproc insert-delayer {delayer} {
    $self instvar delayer_ queue_
    if {[info exists delayer_]} {
        puts stderr "warning: the link has a Delayer already, so $delayer is not used"
        return
    }
    $delayer target [$queue_ target]
    $queue_ target [set delayer_ $delayer]
}
