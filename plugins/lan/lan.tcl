# A LAN is a virtual node, half a hop from each of its stations (manual section 14.7).

# make-lan ?-trace on? nodes bandwidth delay ?llType? ?ifqType? ?macType? ?chanType? ?phyType? ?ifqLen?
Simulator instproc make-lan args {
    set options {}
    if {[lindex $args 0] eq "-trace"} {
        set args [lassign $args _ switch]
        lappend options -mactrace [expr {$switch in {on true} ? "true" : "false"}]
    }
    if {[llength $args] < 3} {
        error "wrong # args: should be \"make-lan ?-trace on? nodes bandwidth delay ?llType ifqType macType chanType phyType ifqLen?\""
    }
    set names {-llType -ifqType -macType -chanType -phyType -ifqLen}
    foreach name $names value [lrange $args 3 [llength $names]+2] {
        if {$value eq "Mac/Csma/Cd"} {
            puts "Warning: Mac/Csma/Cd is out of date\nWarning: Please use Mac/802_3 to replace Mac/Csma/Cd"
            set value Mac/802_3
        }
        if {$value ne ""} {lappend options $name $value}
    }
    # Unlike newLan, it does not take the defaults of LanNode for these.
    $self newLan {*}[lrange $args 0 2] -llType LL -macType Mac -chanType Channel -phyType Phy/WiredPhy -mactrace false {*}$options
}

Simulator instproc newLan {nodes bandwidth delay args} {
    set lan [new LanNode $self -bw $bandwidth -delay $delay {*}$args]
    $lan addNode $nodes $bandwidth $delay
    return $lan
}

Simulator instproc add-lannode {lan id} {$self add-node $lan $id}

Class LanNode
LanNode set address_ ""
LanNode set llType_ LL
LanNode set ifqType_ Queue/DropTail
LanNode set ifqLen_ ""
LanNode set macType_ Mac
LanNode set mactrace_ false
LanNode set phyType_ Phy/WiredPhy
LanNode set chanType_ Channel

apply {{} {
    foreach option {address bw delay llType ifqType ifqLen macType mactrace phyType chanType} {
        LanNode instproc $option value "\$self set ${option}_ \$value"
    }
    # It has no classifier, agents or protocols.
    foreach method {nodeid addr reset rtObject? attach add-route install-route intf-changed init-outLink start-mcast
            notify-mcast getArbiter} {
        LanNode instproc $method args {return}
    }
}}

LanNode instproc init {ns args} {
    $self next
    set unused [$self init-vars {*}$args]
    if {[join $unused] ne ""} {
        warn "as in ns-2, newLan ignores \"$unused\" and uses [$self set macType_]; name each option, as in -macType Mac/802_3, or use make-lan"
    }
    $self instvar ns_ id_ address_ nodelist_ cost_ defRouter_
    lassign [list $ns [Node getid] {} 1] ns_ id_ nodelist_ cost_
    if {![Simulator hier-addr?]} {
        set address_ $id_
    } elseif {$address_ eq ""} {
        error "with hierarchical addresses a LAN needs one of its own: `\$ns newLan \$nodes \$bandwidth \$delay -address 0.0.0`"
    }
    $ns add-lannode $self $id_
    set defRouter_ [new LanRouter $ns $self]
    if {[$ns multicast?]} {SplitObject getid} ;# ns-2's router has a classifier for groups
    $self make-medium
    $self set varp_ [new VARPTable]
}

LanNode instproc make-medium {} {$self set channel_ [new [$self set chanType_]]}
LanNode instproc make-interface {node parts} {new LanIface $node $self $parts}

LanNode instproc id {} {$self set id_}
LanNode instproc node-addr args {$self set address_ {*}$args}
LanNode instproc is-lan? {} {return 1}
LanNode instproc cost? {} {$self set cost_}

LanNode instproc cost cost {
    $self instvar ns_ nodelist_
    $self set cost_ $cost
    foreach node $nodelist_ {$ns_ duplex-link-op $self $node cost [expr {[expr $cost] / 2.0}]}
}

# addNode nodes bandwidth delay ?llType? ?ifqType? ?macType? ?phyType? ?mactrace? ?ifqLen?
LanNode instproc addNode {nodes bandwidth delay args} {
    foreach name {llType ifqType macType phyType mactrace ifqLen} value [lrange $args 0 5] {
        dict set parts $name [expr {$value eq "" ? [$self set ${name}_] : $value}]
    }
    foreach node $nodes {
        if {[catch {$node entry}]} {
            error "\"$node\" cannot join a LAN: it is not a node; list the nodes in quotes, as in \"\$n0 \$n1\", not in braces"
        }
        set interface [$self set lanIface_($node) [$self make-interface $node $parts]]
        $interface plug-in $bandwidth $delay
        $self link-with $node $interface $bandwidth
        $self instvar nodelist_
        lappend nodelist_ $node
    }
}

LanNode instproc link-with {node interface bandwidth} {
    $self instvar ns_
    $node add-neighbor $self
    lassign [lmap from [list $node $self] to [list $self $node] head [list [$interface entry] ""] {
        set link [$ns_ set link_([$from id]:[$to id]) [new Vlink $from $to $head $interface]]
        $link set bw_ $bandwidth
        $link cost [expr {[$self cost?] / 2.0}]
        set link
    }] out in
    [$out head] set link_ $out
    if {[$in set iif_] eq ""} return
    $node add-oif [$out head] $out
    $node add-iif [$in if-label?] $in
}

LanNode instproc dump-namconfig {} {
    $self instvar ns_ id_ bw_ delay_ nodelist_
    $ns_ puts-nam-config "X -t * -n $id_ -r $bw_ -D $delay_ -o left"
    foreach node $nodelist_ {
        $ns_ puts-nam-config "L -t * -s $id_ -d [$node id] -o [expr {[incr drawn] % 2 ? "up" : "down"}]"
    }
}

# One direction between a station and its LAN, as routing sees it. The way out of the LAN has no head.
Class Vlink

Vlink instproc init {from to head interface} {
    $self next
    $self instvar src_ dst_ head_ queue_ iif_
    lassign [list $from $to $head [$interface set ifq_] [$interface set iface_]] src_ dst_ head_ queue_ iif_
}

Vlink instproc src {} {$self set src_}
Vlink instproc dst {} {$self set dst_}
Vlink instproc head {} {$self set head_}
Vlink instproc queue args {$self set queue_ {*}$args}
Vlink instproc cost cost {$self set cost_ $cost}
Vlink instproc cost? {} {$self set cost_}
Vlink instproc if-label? {} {[$self set iif_] label}
Vlink instproc up? {} {return up}
Vlink instproc dump-nam-queueconfig {} {return}
