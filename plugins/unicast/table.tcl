# The script's side of a node's routing table. Its arrays, indexed by node, follow the choices made in Go.

rtObject proc init-all args {
    foreach node $args {
        if {[$node rtObject?] eq ""} {new rtObject $node}
    }
    foreach node $args {[$node rtObject?] compute-routes}
}

# Puts an agent of a protocol on the given nodes, or on all, and introduces neighbours to each other.
rtObject proc start-protocol {name args} {
    set nodes [expr {[llength $args] ? [join $args] : [[Simulator instance] all-nodes-list]}]
    $self check-protocol Agent/rtProto/$name $nodes
    $self init-all {*}$nodes
    foreach node $nodes {
        if {![info exists agent($node)]} {set agent($node) [[$node rtObject?] add-proto $name $node]}
    }
    foreach node $nodes {
        foreach neighbor [$node neighbors] {
            if {[info exists agent($neighbor)]} {
                $agent($node) add-peer $neighbor [$agent($neighbor) set agent_addr_] [$agent($neighbor) port]
            }
        }
    }
    foreach node $nodes {$agent($node) start}
}

rtObject proc check-protocol {protocol nodes} {
    if {[Simulator hier-addr?]} {
        error "$protocol needs flat addresses; with hierarchical ones use `\$ns rtproto Session`"
    }
    foreach node $nodes {
        if {[$node is-lan?]} {error "$protocol cannot route across a LAN; use `\$ns rtproto Session`"}
    }
    if {$protocol ni {Agent/rtProto/DV Agent/rtProto/LS}} return
    foreach method {compute-routes intf-changed send-updates send-periodic-update send-to-peer recv-update install-routes} {
        if {[$protocol info instprocs $method] ne "" && ![string match {$self cmd *} [$protocol info instbody $method]]} {
            warn "$protocol is written in Go, and does not call the script's $method; define a protocol of your own instead"
        }
    }
}

rtObject instproc init node {
    $self next $node
    $self instvar ns_ node_ nullAgent_ nextHop_ rtpref_ metric_ rtVia_
    lassign [list [Simulator instance] $node] ns_ node_
    set nullAgent_ [$ns_ nullagent]
    $node init-routing $self
    foreach other [$ns_ all-nodes-list] {
        lassign {"" 255 -1 ""} nextHop_($other) rtpref_($other) metric_($other) rtVia_($other)
        if {$other ne $node} {$node add-route [$other id] $nullAgent_}
    }
    lassign {0 0 Agent/rtProto/Local} rtpref_($node) metric_($node) rtVia_($node)
    [$self add-proto Direct $node] compute-routes
}

rtObject instproc add-proto {name node} {
    set agent [$self set rtProtos_($name) [new Agent/rtProto/$name $node]]
    [$self set ns_] attach-agent $node $agent
    $self consult $name $agent
    return $agent
}

rtObject instproc edit-routes args {
    $self instvar ns_ node_ nullAgent_ nextHop_ rtpref_ metric_ rtVia_
    foreach {id replaced withdrawn links preference metric agent} $args {
        set to [$ns_ get-node-by-id $id]
        lassign [list $links $preference $metric $agent] nextHop_($to) rtpref_($to) metric_($to) rtVia_($to)
        if {!$replaced} continue
        $node_ delete-routes $id $withdrawn $nullAgent_
        if {$links ne ""} {$node_ add-routes $id $links}
    }
}

rtObject instproc compute-routes {} {$self cmd compute-routes}
rtObject instproc intf-changed {} {$self cmd intf-changed}

rtObject instproc flag-multicast changes {
    if {[[$self set ns_] multicast?]} {[$self set node_] notify-mcast $changes}
}

rtObject instproc nextHop? node {$self set nextHop_($node)}
rtObject instproc rtpref? node {$self set rtpref_($node)}
rtObject instproc metric? node {$self set metric_($node)}
rtObject instproc rtProto? name {lindex [$self array get rtProtos_ $name] 1}

rtObject instproc lookup node {
    $self instvar nextHop_
    expr {[info exists nextHop_($node)] && $nextHop_($node) ne "" ? [[[lindex $nextHop_($node) 0] dst] id] : -1}
}

rtObject instproc dump-routes channel {
    $self instvar ns_ node_
    puts $channel [format "Node:\t%s(%d)\tat t = %4.2f" $node_ [$node_ id] [$ns_ now]]
    puts $channel "  Dest\t\t nextHop\tPref\tMetric\tProto"
    foreach to [$ns_ all-nodes-list] {
        set rows [lmap link [$self nextHop? $to] {
            list $link [[$link dst] id] [$self rtpref? $to] [$self metric? $to] [file tail [[$self set rtVia_($to)] info class]]
        }]
        if {$rows eq ""} {
            lappend rows [expr {$to eq $node_ ? [list $to [$to id] 000 0 Local] : {"" - 255 32 Unknown}}]
        }
        foreach row $rows {puts $channel [format "%-5s(%d)\t%-5s(%s)\t%3s\t%4s\t %s" $to [$to id] {*}$row]}
    }
}

# The base of a protocol in OTcl, which keeps its routes in the arrays nextHop_,
# rtpref_ and metric_, and sets rtsChanged_ when they change.

Agent/rtProto instproc init node {
    $self next $node
    set ns [$self set ns_ [Simulator instance]]
    $self init-instvar preference_
    $self set rtObject_ [$node rtObject?]
    foreach neighbor [$node set neighbor_] {
        $self set ifstat_($neighbor) [[$self set ifs_($neighbor) [$ns link $node $neighbor]] up?]
    }
}

Agent/rtProto instproc add-peer {neighbor address port} {
    $self set peers_($neighbor) [new rtPeer $address $port [$self info class]]
    $self meet-peer [$neighbor id] $address $port
}

Agent/rtProto instproc meet-peer args {}
Agent/rtProto instproc start {} {return}
Agent/rtProto instproc intf-changed {} {return}
Agent/rtProto instproc send-updates args {}
Agent/rtProto instproc compute-routes {} {error "[$self info class] needs an instproc compute-routes"}

Agent/rtProto instproc offered-routes {} {
    $self instvar nextHop_ rtpref_ metric_ rtsChanged_
    set words [expr {[info exists rtsChanged_] && $rtsChanged_}]
    set rtsChanged_ 0
    foreach {node links} [array get nextHop_] {
        lappend words [$node id] $rtpref_($node) $metric_($node) [llength $links] {*}$links
    }
    return $words
}
