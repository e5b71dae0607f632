# An abstract LAN has no contention: its stations share one queue and one wire.

Simulator instproc make-abslan {nodes bandwidth delay {limit 50}} {
    set lan [new AbsLanNode $self -bw $bandwidth -delay $delay -ifqLen $limit -mactrace false]
    $lan addNode $nodes $bandwidth 0
    # As in ns-2, departures are traced as if from the last station.
    $lan trace-departures [lindex $nodes end]
    return $lan
}

Class AbsLanNode -superclass LanNode

AbsLanNode instproc make-medium {} {
    $self instvar q_ dlink_ mcl_ bw_ delay_ ifqLen_
    lassign [list [new Queue/DropTail] [new DelayLink] [new Classifier/Replicator]] q_ dlink_ mcl_
    $q_ set limit_ $ifqLen_
    $q_ target $dlink_
    $dlink_ set bandwidth_ $bw_
    $dlink_ set delay_ $delay_
    $dlink_ target $mcl_
    $mcl_ set direction_ true
}

AbsLanNode instproc make-interface {node parts} {new AbsLanIface $node $self}

AbsLanNode instproc trace-departures node {
    $self instvar ns_ q_ deqT_
    set deqT_ [$ns_ create-trace Deque [$ns_ get-ns-traceall] $node $self]
    $deqT_ target [$q_ target]
    $q_ target $deqT_
}

Class AbsLanIface -superclass LanIface

AbsLanIface instproc init {node lan} {
    $self instvar node_ lan_ entry_ ll_ mac_ ifq_ iface_ drophead_ mactrace_
    lassign [list $node $lan [$lan set q_] "" false] node_ lan_ ifq_ iface_ mactrace_
    lassign [list [new Connector] [new LL] [new Mac] [new Connector]] entry_ ll_ mac_ drophead_
    $mac_ set abstract_ true
    $mac_ set delay_ 0
    $self wire $entry_ target $ll_   $ll_ down-target $mac_   $mac_ down-target $ifq_ \
        $mac_ up-target $ll_   $ll_ up-target [$node entry]   $ll_ mac $mac_
}

AbsLanIface instproc join-medium bandwidth {[[$self set lan_] set mcl_] installNext [$self set mac_]}

AbsLanIface instproc trace-points {} {
    return {
        hopT_ Hop   entry_    target
        rcvT_ Recv  ll_       up-target
        enqT_ Enque mac_      down-target
        drpT_ Drop  drophead_ target
    }
}
