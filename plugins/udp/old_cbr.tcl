# Agents from before ns-2 had applications: each is a UDP agent that owns a
# traffic source, in trafgen_, and passes start and stop on to it.

Class Agent/CBR -superclass Agent/UDP
Class Agent/CBR/UDP -superclass Agent/UDP

Agent/CBR set sport_ 0
Agent/CBR set dport_ 0

Agent/CBR instproc init {} {
    $self next
    $self set trafgen_ [new Application/Traffic/CBR]
    [$self set trafgen_] attach-agent $self
    # As in ns-2, class defaults do not change these.
    $self instvar interval_
    set interval_ 0.00375
    foreach {name value} {packetSize_ 210 random_ 0 maxpkts_ 268435456} {
        $self set $name $value
    }
    if {![Simulator set nsv1flag]} {
        puts "using backward compatible Agent/CBR; use Application/Traffic/CBR instead"
    }
}

# The interval, not the rate, is what stays when the packet size changes.
Agent/CBR instproc set {name args} {
    if {[llength $args] != 1 || $name ni {interval_ packetSize_ random_ maxpkts_}} {
        return [$self next $name {*}$args]
    }
    $self instvar trafgen_ interval_
    set value [lindex $args 0]
    if {$name eq "interval_"} {
        set interval_ [[Simulator instance] delay_parse $value]
    } else {
        $self next $name $value
        $trafgen_ set $name $value
    }
    if {$name in {interval_ packetSize_}} {
        $trafgen_ cmd interval $interval_
    }
    return
}

Agent/CBR instproc start {} {[$self set trafgen_] start}
Agent/CBR instproc stop {} {[$self set trafgen_] stop}

Agent/CBR/UDP instproc attach-traffic {source} {
    $source attach-agent $self
    $self set trafgen_ $source
}

Agent/CBR/UDP instproc start {} {[$self traffic] start}
Agent/CBR/UDP instproc stop {} {[$self traffic] stop}

Agent/CBR/UDP instproc traffic {} {
    $self instvar trafgen_
    if {![info exists trafgen_]} {
        error "Agent/CBR/UDP $self has no traffic source; add `\$agent attach-traffic \$source`"
    }
    return $trafgen_
}
