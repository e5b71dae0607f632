# Models of failure. Each acts on both directions of one link, or on all the links of a node.

Simulator instproc rtmodel {kind parameters args} {
    if {[catch {rtModel/$kind info heritage} heritage] || "rtModel" ni $heritage} {
        $self warn-user "there is no rtmodel \"$kind\", so nothing will fail; use Deterministic, Exponential, Manual or Trace"
        return ""
    }
    if {[$self is-started]} {
        warn "as in ns-2, an rtmodel made after `\$ns run` has no effect; call rtmodel or rtmodel-at before it"
    }
    set model [new rtModel/$kind $self]
    $model set-elements {*}[join $args]
    $model set-parms {*}$parameters
    foreach {file format} [list [$self get-ns-traceall] "" [$self get-nam-traceall] nam] {
        if {$file ne ""} {$model trace $self $file $format}
    }
    $self instvar rtModel_
    lappend rtModel_ $model
    $self add-hook run [list $self rtmodel-configure]
    return $model
}

Simulator instproc rtmodel-at {time status args} {
    $self rtmodel Manual [list $status $time] {*}$args
}

Simulator instproc rtmodel-delete model {
    $self instvar rtModel_
    if {[info exists rtModel_] && $model in $rtModel_} {
        set rtModel_ [lsearch -all -inline -not -exact $rtModel_ $model]
        delete $model
    }
}

Simulator instproc rtmodel-configure {} {
    $self instvar rtModel_ rtq_
    # A second `$ns run`, after a halt, finds them started.
    if {![info exists rtModel_] || [info exists rtq_]} return
    rtModel set rtq_ [set rtq_ [new rtQueue $self]]
    foreach model $rtModel_ {$model configure}
}

Class rtModel
rtModel set startTime_ 0.5
rtModel set finishTime_ -
rtModel set rtq_ ""

rtModel instproc init ns {
    $self next
    $self set ns_ $ns
    $self take-defaults rtModel
}

rtModel instproc take-defaults from {
    foreach name {startTime_ upInterval_ downInterval_ finishTime_} {
        if {[$from info vars $name] ne ""} {$self set $name [$from set $name]}
    }
}

rtModel instproc set-elements {node args} {
    set ns [$self set ns_]
    if {[llength $args] > 1} {
        warn "an rtmodel takes one node or the two ends of a link; as in ns-2, all the links of node [$node id] will fail"
    }
    $self set nodes_([$node id]) $node
    foreach other [expr {[llength $args] == 1 ? $args : [$node set neighbor_]}] {
        $self set nodes_([$other id]) $other
        set ways [lmap from [list $node $other] to [list $other $node] {
            if {[$ns link $from $to] eq ""} continue
            $self set links_([$from id]:[$to id]) [$ns link $from $to]
        }]
        if {$ways eq ""} {
            error "there is no link between node [$node id] and node [$other id] to fail; make it before the rtmodel"
        }
    }
}

# ?start? up down ?finish?, where a dash keeps the default.
rtModel instproc set-parms args {
    $self take-defaults [$self info class]
    set names {startTime_ upInterval_ downInterval_ finishTime_}
    if {[llength $args] == 2} {
        set args [linsert $args 0 -]
    } elseif {[llength $args] ni {0 3 4}} {
        warn "as in ns-2, the rtmodel ignores {$args} and keeps its defaults; write {?start? up down ?finish?}"
        return
    }
    foreach name $names value $args {
        if {$value ni {- ""}} {$self set $name $value}
    }
}

rtModel instproc tell {array args} {
    foreach {_ member} [$self array get $array] {$member {*}$args}
}

rtModel instproc up {} {$self tell links_ up}
rtModel instproc down {} {$self tell links_ down}
rtModel instproc trace {ns file {format ""}} {$self tell links_ trace-dynamics $ns $file $format}

rtModel instproc configure {} {
    $self tell links_ dynamic
    $self set-first-event
}

rtModel instproc notify {} {
    $self tell nodes_ intf-changed
    [[$self set ns_] get-routelogic] notify
}

# How long the links stay up or down.
rtModel instproc spell status {expr [$self set ${status}Interval_]}

rtModel instproc set-first-event {} {$self set-event [expr [$self set startTime_] + [$self spell up]] down}

rtModel instproc set-event {delay status} {$self set-event-exact [expr [[$self set ns_] now] + $delay] $status}

# At the finish, links that are down come up for good.
rtModel instproc set-event-exact {time status} {
    set finish [$self set finishTime_]
    if {$finish ne "-" && $time > $finish} {
        if {$status ne "up"} return
        set time $finish
    }
    [rtModel set rtq_] insq $time $self $status
}

# A model that alternates for ever.
Class rtModel/Cyclic -superclass rtModel

rtModel/Cyclic instproc up {} {
    $self next
    $self set-event [$self spell up] down
}

rtModel/Cyclic instproc down {} {
    $self next
    $self set-event [$self spell down] up
}

Class rtModel/Deterministic -superclass rtModel/Cyclic
rtModel/Deterministic set upInterval_ 2.0
rtModel/Deterministic set downInterval_ 1.0

Class rtModel/Exponential -superclass rtModel/Cyclic
rtModel/Exponential set upInterval_ 10.0
rtModel/Exponential set downInterval_ 1.0

rtModel/Exponential instproc spell status {expr {[$::rtglibRNG exponential] * [$self next $status]}}

Class rtModel/Manual -superclass rtModel

rtModel/Manual instproc set-parms {status time} {
    if {$status ni {up down} && [[$self info class] info instprocs $status] eq ""} {
        error "a link cannot go \"$status\"; write `\$ns rtmodel-at TIME up|down \$node ?\$node?`"
    }
    $self set op_ $status
    $self set at_ $time
}

rtModel/Manual instproc set-first-event {} {$self set-event-exact [$self set at_] [$self set op_]}

# Replays the lines "v TIME link-up|link-down FROM TO" of a file that are about its links.
Class rtModel/Trace -superclass rtModel

rtModel/Trace instproc set-parms path {
    $self instvar links_ changes_ next_
    set ns [Simulator instance]
    set lines [split [$ns read-text $path] \n]
    lassign {{} 0 -Inf} changes_ next_ latest
    foreach line $lines {
        lassign [split $line] _ time event from to
        if {![info exists links_($from:$to)] || ![string match link-* $event] || $time == $latest} continue
        if {$time < $latest} {
            $ns warn-user "$path: the event at $time s is out of order, and is ignored"
            continue
        }
        lappend changes_ [list [set latest $time] [string range $event 5 end]]
    }
    if {$changes_ eq ""} {$ns warn-user "$path has no link-up or link-down line for the links [array names links_]"}
}

rtModel/Trace instproc set-first-event {} {
    $self instvar changes_ next_
    if {$next_ < [llength $changes_]} {$self set-event-exact {*}[lindex $changes_ $next_]}
    incr next_
}

rtModel/Trace instproc up {} {
    $self next
    $self set-first-event
}

rtModel/Trace instproc down {} {
    $self next
    $self set-first-event
}
