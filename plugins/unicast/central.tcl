# Routes that are computed for the whole network at once, with no packets sent.

# Shortest paths, made again at each failure and recovery.
Class Agent/rtProto/Session -superclass Agent/rtProto
Agent/rtProto/Session proc init-all args {$self compute-all}
Agent/rtProto/Session proc compute-all {} {[Simulator instance] compute-routes}

# Paths along one spanning tree, whatever the costs and failures.
Class Agent/rtProto/Algorithmic -superclass Agent/rtProto
Agent/rtProto/Algorithmic proc init-all args {[Simulator instance] compute-algo-routes}
Agent/rtProto/Algorithmic proc compute-all {} {return}

# The tree grows breadth first from node 0.
Simulator instproc compute-algo-routes {} {
    set logic [$self get-routelogic]
    $logic reset
    foreach ends [$self array names link_] {
        lassign [split $ends :] a b
        lappend adjacent($a) $b
        lappend adjacent($b) $a
    }
    lappend adjacent(0)
    set reached(0) 1
    set order 0
    for {set i 0} {$i < [llength $order]} {incr i} {
        set parent [lindex $order $i]
        foreach child $adjacent($parent) {
            if {[incr reached($child)] > 1} continue
            lappend order $child
            $logic insert $parent $child
            $logic insert $child $parent
        }
    }
    $self populate-flat-classifiers
    foreach node [$self all-nodes-list] {$node set rtsize_ [llength $order]}
}
