# What multicast adds to the Simulator, its nodes and its links (manual section 31.2.2).

Class MultiSim -superclass Simulator

MultiSim instproc init args {
    $self next {*}$args
    $self multicast
}

Simulator instproc multicast args {
    if {![$self multicast?] && [$self all-nodes-list] ne ""} {
        warn "multicast is switched on after nodes were made, and those cannot use it; use `new Simulator -multicast on`"
    }
    $self set multiSim_ 1
    Node enable-module Mcast
    $self add-hook link [list $self label-link]
    $self add-hook reroute [list $self reroute-mcast]
}

Simulator instproc label-link link {
    set labeller [$link set iif_ [new NetworkInterface]]
    set last [$link set ttl_]
    $labeller target [$last target]
    $last target $labeller
    [$link src] add-oif [$link head] $link
    [$link dst] add-iif [$labeller label] $link
}

# A protocol that needs something for the whole network has a method prepare-NAME here, whose result the script gets.
Simulator instproc mrtproto {protocol {nodes ""}} {
    if {![TclObject is-class $protocol]} {
        error "\"$protocol\" is no multicast protocol; use CtrMcast, DM, ST, BST or a subclass of McastProtocol"
    }
    if {[join $nodes] eq ""} {set nodes [lmap {_ node} [$self array get Node_] {set node}]}
    foreach node $nodes {
        if {![$node is-lan?]} {$node mcast-router}
    }
    $self set MrtHandle_ ""
    if {[$self has-method prepare-$protocol]} {$self set MrtHandle_ [$self prepare-$protocol]}
    foreach node $nodes {$self mrtproto-iifs $protocol $node ""}
    $self at [$self now] [list $self run-mcast]
    $self set MrtHandle_
}

Simulator instproc mrtproto-iifs {protocol node interfaces} {
    set instance [new $protocol $self $node]
    if {![$node is-lan?]} {[$node mcast-router] addproto $instance $interfaces}
}

Simulator instproc prepare-CtrMcast {} {
    # Scripts that bring their own CtrMcast ask this of session-level simulation.
    if {[SessionSim info vars MixMode_] eq ""} {SessionSim set MixMode_ 0}
    set central [new CtrMcastComp $self]
    $central set ctrrpcomp [new CtrRPComp $self]
    $self instvar central_trees_
    lappend central_trees_ $central
    return $central
}

Simulator instproc prepare-BST {} {
    foreach node [$self mcast-nodes] {$node use-mcast-classifier Classifier/Multicast/Replicator/BST}
}

Simulator instproc mcast-nodes {} {
    lmap {_ node} [$self array get Node_] {
        if {[$node getArbiter] eq ""} continue
        set node
    }
}

Simulator instproc run-mcast {} {foreach node [$self mcast-nodes] {$node start-mcast}}
Simulator instproc clear-mcast {} {foreach node [$self mcast-nodes] {$node stop-mcast}}

# Where nodes run a unicast protocol, each tells its own router as its routes change.
Simulator instproc reroute-mcast {} {
    $self instvar central_trees_
    foreach central [lappend central_trees_] {$central notify}
    set nodes [$self all-nodes-list]
    if {[join [lmap node $nodes {$node rtObject?}] ""] eq ""} {
        foreach node $nodes {$node notify-mcast 0}
    }
}

Simulator instproc maybeEnableTraceAll {object args} {
    foreach channel [list [$self get-ns-traceall] [$self get-nam-traceall]] format {"" nam} {
        if {$channel ne ""} {$object trace $channel $args $format}
    }
}

# An object's remarks go to the traces in its list dynT_. One trace serves both formats.
Simulator instproc trace-remarks {object node channel format} {
    $object instvar dynT_
    if {$format eq "nam" && [info exists dynT_]} {
        foreach trace $dynT_ {$trace namattach $channel}
    } else {
        lappend dynT_ [$self create-trace Generic $channel $node $node $format]
    }
}

Simulator instproc write-remark {object text} {
    if {[$object info vars dynT_] eq ""} return
    foreach trace [$object set dynT_] {$trace annotate $text}
}

Link instproc if-label? {} {[$self set iif_] label}

Class RtModule/Mcast -superclass RtModule

RtModule/Mcast instproc register node {
    $self next $node
    $self set classifier_ [$node entry]
    set switch [$node set switch_ [new Classifier/Addr]]
    foreach {variable parameter} {shift_ McastShift mask_ McastMask} {$switch set $variable [AddrParams $parameter]}
    $node insert-entry $self $switch 0
    $node use-mcast-classifier Classifier/Multicast/Replicator
    $node set mrtObject_ [new mrtObject $node]
}

Node instproc enable-mcast args {$self register-module [new RtModule/Mcast]}

Node instproc use-mcast-classifier kind {
    set classifier [$self set multiclassifier_ [new $kind]]
    $classifier set node_ $self
    [$self set switch_] install 1 $classifier
}

Node instproc getArbiter {} {
    if {[$self info vars mrtObject_] ne ""} {$self set mrtObject_}
}

Node instproc mcast-router {} {
    if {[$self getArbiter] eq ""} {
        error "node [$self id] is not set up for multicast; start the script with `set ns \[new Simulator -multicast on\]`"
    }
    $self set mrtObject_
}

Node instproc join-group {agent group {source ""}} {[$self mcast-router] add-member $agent [expr $group] $source}
Node instproc leave-group {agent group {source ""}} {[$self mcast-router] remove-member $agent [expr $group] $source}
Node instproc check-local group {[$self mcast-router] count-members $group}
Node instproc new-group {source group interface code} {[$self mcast-router] upcall $code $source $group $interface}
Node instproc start-mcast {} {[$self mcast-router] start}
Node instproc clear-caches {} {[$self mcast-router] clear-caches}
Node instproc stop-mcast {} {foreach step {clear-caches stop} {[$self mcast-router] $step}}
Node instproc notify-mcast changes {foreach router [$self getArbiter] {$router notify $changes}}
Node instproc dump-routes args {foreach router [$self getArbiter] {$router dump-routes {*}$args}}

Node instproc add-mfc {source group interface targets} {[$self mcast-router] add-mfc $source $group $interface {*}$targets}
Node instproc add-mfc-reg {source group interface targets} {[$self mcast-router] add-mfc-reg $source $group $interface {*}$targets}
Node instproc del-mfc {source group targets} {[$self mcast-router] del-mfc $source $group {*}$targets}
Node instproc getRegreplicator group {[$self mcast-router] getRegreplicator $group}
Node instproc getReps {source group} {[$self mcast-router] getReps $source $group}
Node instproc getReps-raw {source group} {$self array get replicator_ $source:$group}
Node instproc clearReps {source group} {[$self mcast-router] clearReps $source $group}
Node instproc change-iface args {[$self set multiclassifier_] change-iface {*}$args}
Node instproc lookup-iface args {[$self set multiclassifier_] lookup-iface {*}$args}

Node instproc new-replicator {source group interface} {
    set replicator [new Classifier/Replicator/Demuxer]
    foreach variable {srcID_ grp_ node_} value [list $source $group $self] {$replicator set $variable $value}
    [$self set multiclassifier_] add-rep $replicator $source $group $interface
    return $replicator
}

# An incoming interface is a link's label, and an outgoing one is a link's head.
Node instproc add-iif {label link} {$self set inLink_($label) $link}
Node instproc add-oif {head link} {$self set outLink_($head) $link}
Node instproc get-all-iifs {} {$self array names inLink_}
Node instproc get-all-oifs {} {lsort [$self array names outLink_]}
Node instproc iif2link label {$self set inLink_($label)}
Node instproc oif2link head {$head set link_}
Node instproc link2iif link {$link if-label?}
Node instproc link2oif link {$link head}
Node instproc iif2oif label {[Simulator instance] get-link-head $self [[$self iif2link $label] src]}

Node instproc next-hop-id to {[[Simulator instance] get-routelogic] lookup [$self id] $to}

Node instproc rpf-nbr to {
    [Simulator instance] get-node-by-id [$self next-hop-id [expr {[string is integer $to] ? $to : [$to id]}]]
}

Node instproc from-node-iface to {
    set link [[Simulator instance] link [$self rpf-nbr $to] $self]
    expr {$link eq "" ? "?" : [$link if-label?]}
}
