# A station's stack (manual section 14.2):
#
#   down: entry_ -> ll_ -> ifq_ -> mac_ -> phy_ -> the LAN's channel
#   up:   phy_ -> mac_ -> ll_ -> iface_ -> the node
Class LanIface

LanIface instproc init {node lan parts} {
    $self next
    $self instvar node_ lan_ ll_ ifq_ mac_ iface_ phy_ entry_ drophead_
    lassign [list $node $lan] node_ lan_
    dict for {name value} $parts {$self set ${name}_ $value}
    dict with parts {}
    foreach variable {ll_ ifq_ mac_ iface_ phy_ entry_ drophead_} \
            type [list $llType $ifqType $macType NetworkInterface $phyType Connector Connector] {
        set $variable [new $type]
    }
    if {$ifqLen ne ""} {$ifq_ set limit_ $ifqLen}
    if {$macType eq "Mac/802_3"} {$mac_ set trace_ $mactrace}

    $self wire \
        $entry_ target $ll_   $ll_ down-target $ifq_   $ifq_ target $mac_      $mac_ down-target $phy_ \
        $phy_ up-target $mac_ $mac_ up-target $ll_     $ll_ up-target $iface_  $iface_ target [$node entry] \
        $ll_ mac $mac_        $ll_ ifq $ifq_           $mac_ netif $phy_       $phy_ node $node
}

# Joins the parts, and sends the drops of all to drophead_.
LanIface instproc wire args {
    $self instvar ll_ ifq_ mac_ drophead_
    foreach {from way to} $args {$from $way $to}
    foreach layer [list $ll_ $ifq_ $mac_] {$layer drop-target $drophead_}
    $drophead_ target [[Simulator instance] nullagent]
}

LanIface instproc entry {} {$self set entry_}

LanIface instproc plug-in {bandwidth delay} {
    $self instvar node_ lan_ ll_ mac_
    set ns [Simulator instance]
    if {[$ns get-ns-traceall] ne ""} {$self trace $ns [$ns get-ns-traceall]}
    if {[$ns get-nam-traceall] ne ""} {$self nam-trace $ns [$ns get-nam-traceall]}
    $ll_ set delay_ $delay
    $ll_ set macDA_ -1
    $ll_ lanrouter [$lan_ set defRouter_]
    $ll_ varp [$lan_ set varp_]
    [$lan_ set varp_] mac-addr [$node_ id] [$mac_ id]
    $self join-medium $bandwidth
}

LanIface instproc join-medium bandwidth {
    $self instvar lan_ phy_
    $phy_ set bandwidth_ $bandwidth
    $phy_ channel [$lan_ set channel_]
    [$lan_ set channel_] addif $phy_
}

# Puts a connector on the way out of one of the parts.
LanIface instproc splice {part way connector} {
    $connector target [[$self set $part] $way]
    [$self set $part] $way $connector
}

# Each trace's variable and kind, and the way out of a part on which it sits.
LanIface instproc trace-points {} {
    return {
        hopT_ Hop   entry_    target
        rcvT_ Recv  iface_    target
        enqT_ Enque ll_       down-target
        deqT_ Deque ifq_      target
        drpT_ Drop  drophead_ target
    }
}

LanIface instproc trace {ns file {format ""}} {
    $self instvar node_ lan_
    foreach {variable kind part way} [$self trace-points] {
        set ends [expr {$kind eq "Recv" ? [list $lan_ $node_] : [list $node_ $lan_]}]
        $self splice $part $way [$self set $variable [$ns create-trace $kind $file {*}$ends $format]]
    }
    if {[$self set mactrace_] eq "true"} {
        [$self set mac_] drop-target [$ns create-trace Collision $file $node_ $lan_ $format]
        SplitObject getid ;# ns-2 has a connector here
    }
}

LanIface instproc nam-trace {ns file} {
    if {[$self info vars hopT_] eq ""} {return [$self trace $ns $file nam]}
    foreach {variable _ _ _} [$self trace-points] {[$self set $variable] namattach $file}
}

LanIface instproc add-receive-filter filter {$self splice mac_ up-target $filter}
