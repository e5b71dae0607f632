# Hierarchical addresses, and the routes between them.

Simulator instproc use-hierarchical-addresses {{levels 3} args} {
    # With multicast on, the top bit marks a group.
    set free [expr {[$self multicast?] ? 30 : 31}]
    if {$args eq "" && $levels == 3} {
        set args [list [expr {$free - 22}] 11 11]
    }
    if {$levels != [llength $args]} {
        error "an address of $levels levels needs $levels numbers of bits, as in `\$ns set-address-format hierarchical 2 8 15`"
    }
    AddrParams layout $free {*}$args
    Simulator set AddressFormat_ HIER
    Node enable-module Hier
    # ns-2 spends three handles here.
    foreach _ {1 2 3} {SplitObject getid}
}

Simulator instproc set-hieraddress args {$self use-hierarchical-addresses {*}$args}

Class RtModule/Hier -superclass RtModule

RtModule/Hier instproc register node {
    AddrParams addr2id [$node node-addr] ;# a malformed address fails at the line that gave it
    $self next $node
    $node install-entry $self [$self set classifier_ [new Classifier/Hier]]
}

RtModule/Hier instproc delete-route {prefix args} {[$self set classifier_] clear $prefix}

RtModule/Hier instproc route-advice {} {
    return "with hierarchical addresses, links must join the nodes of each cluster without leaving it, and the clusters of each domain likewise"
}

Class HierNode -superclass Node

# The table has a name of its own, so that it takes no handle from the script's objects.
RouteLogic instproc hier-routes {} {
    if {[info commands $self-hier] eq ""} {HierRoutes create $self-hier}
    return $self-hier
}

RouteLogic instproc hier-insert {from to {cost 1}} {[$self hier-routes] join $from $to $cost}
RouteLogic instproc hier-reset {from to} {[$self hier-routes] part $from $to}
RouteLogic instproc hier-lookup {from to} {[$self hier-routes] next-hop $from $to}

RouteLogic instproc lookup-hier-id {from to} {
    set ns [Simulator instance]
    set next [$self hier-lookup [[$ns get-node-by-id $from] node-addr] [[$ns get-node-by-id $to] node-addr]]
    expr {$next eq "-1" ? -1 : [$ns get-node-id-by-addr $next]}
}

# Tells the routes the size of each domain and cluster.
Simulator instproc hier-topo logic {
    AddrParams instvar domain_num_ cluster_num_ nodes_num_ def_clusters def_nodes
    if {![info exists cluster_num_]} {
        puts "Default value for cluster_num set to $def_clusters\n"
        set cluster_num_ [lrepeat $domain_num_ $def_clusters]
    }
    if {![info exists nodes_num_]} {
        puts "Default value for nodes_num set to $def_nodes\n"
        set nodes_num_ [lrepeat [expr [join $cluster_num_ +]] $def_nodes]
    }
    [$logic hier-routes] shape $domain_num_ [join $cluster_num_] [join $nodes_num_]
}

Simulator instproc compute-hier-routes {} {
    $self instvar link_
    set logic [$self get-routelogic]
    if {![array exists link_]} return
    $self hier-topo $logic
    foreach {ends link} [array get link_] {
        lassign [split $ends :] from to
        set from [[$self get-node-by-id $from] node-addr]
        set to [[$self get-node-by-id $to] node-addr]
        set head($from,$to) [$link head]
        if {[$link up?] eq "up"} {
            $logic hier-insert $from $to [$link cost?]
        } else {
            $logic hier-reset $from $to
        }
    }
    foreach node [$self all-nodes-list] {
        set address [$node node-addr]
        foreach {prefix next} [[$logic hier-routes] routes-of $address] {
            $node install-route $prefix $head($address,$next)
        }
    }
}
