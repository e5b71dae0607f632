# The base of a multicast protocol at one node (manual section 31.2.1).

Class McastProtocol

McastProtocol instproc init {ns node} {
    $self next
    foreach variable {ns_ node_ id_ type_ status_} value [list $ns $node [$node id] [$self info class] down] {
        $self set $variable $value
    }
    $ns maybeEnableTraceAll $self $node
}

McastProtocol instproc getType {} {$self set type_}
McastProtocol instproc getStatus {} {$self set status_}
McastProtocol instproc start {} {$self set status_ up}
McastProtocol instproc stop {} {$self set status_ down}

McastProtocol instproc upcall {code args} {$self handle-$code {*}$args}
McastProtocol instproc handle-cache-miss args {return 0}
McastProtocol instproc handle-wrong-iif args {return 0}
McastProtocol instproc drop args {}

McastProtocol instproc join-group group {$self annotate join-group $group}
McastProtocol instproc leave-group group {$self annotate leave-group $group}

McastProtocol instproc trace {channel node {format ""}} {[$self set ns_] trace-remarks $self $node $channel $format}

McastProtocol instproc annotate args {
    $self instvar ns_ id_
    $ns_ write-remark $self "[$ns_ now] $id_ $args"
}

McastProtocol instproc notify changes {[[$self set node_] mcast-router] follow-routes $self}

# Called for each branch that notify cuts. A protocol in OTcl keeps its timers in PruneTimer_.
McastProtocol instproc forget-prune {source group target} {
    foreach {key timer} [$self array get PruneTimer_ $source:$group:$target] {
        delete $timer
        $self unset PruneTimer_($key)
    }
}

McastProtocol instproc dump-routes {channel {group ""} {source ""}} {
    [[$self set node_] mcast-router] print-entries $channel $group $source
}

# Makes a class hand its events to an engine in Go, which has a name of its own so that it takes no handle.
McastProtocol proc use-engine {protocol engine args} {
    $protocol instproc init {ns node} [string map [list ENGINE $engine] {
        $self next $ns $node
        $node attach [$self set mctrl_ [new Agent/Mcast/Control $self]]
        ENGINE create $self-engine $self
    }]
    $protocol instproc start {} {
        $self-engine start
        $self next
    }
    foreach event {join-group leave-group} {
        $protocol instproc $event {group {source ""}} {$self-engine $proc $group}
    }
    foreach event [list handle-cache-miss handle-wrong-iif drop recv-prune recv-graft {*}$args] {
        $protocol instproc $event args {$self-engine $proc {*}$args}
    }
}

# A timer for one branch of a flow, for protocols in OTcl. A subclass sets its class variable timeout.
Class Timer/Iface -superclass Timer

Timer/Iface instproc init {protocol source group target ns} {
    $self next $ns
    foreach variable {proto_ src_ grp_ oif_} value [list $protocol $source $group $target] {$self set $variable $value}
}

Timer/Iface instproc schedule {} {$self sched [[$self info class] set timeout]}
