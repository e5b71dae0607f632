# A DSR node has no address classifier: its agent takes every packet.

Class SRNodeNew -superclass Node/MobileNode

Simulator instproc dsr-node-class {} {
    $self instvar wiredRouting_
    if {[info exists wiredRouting_] && $wiredRouting_ eq "ON" || [Simulator set mobile_ip_]} {
        error "DSR has no base stations and no Mobile IP, here or in ns-2; use -adhocRouting DSDV"
    }
    return SRNodeNew
}

Simulator instproc create-dsr-agent node {
    $self at 0.0 "$node start-dsr"
    return
}

SRNodeNew instproc init args {
    $self next {*}$args
    $self instvar dsr_agent_ ragent_ entry_point_
    set ns [Simulator instance]
    set ragent_ [set dsr_agent_ [new [$ns routing-class Agent/DSRAgent]]]
    $ragent_ addr [$self node-addr]
    $ragent_ node $self
    set entry_point_ [$self traced RouterTrace_ Recv RTR $ragent_]
    $self install-demux [new Classifier/Port]
    [$self demux] install [Node set rtagent_port_] [$ns nullagent]
    $ragent_ target [$self demux]
}

SRNodeNew instproc entry {} {$self set entry_point_}

SRNodeNew instproc add-interface args {
    $self next {*}$args
    $self instvar dsr_agent_ ll_ ifq_ mac_
    $dsr_agent_ add-ll [$self traced RouterTrace_ Send RTR $ll_(0)] $ifq_(0)
    $dsr_agent_ install-tap $mac_(0)
}

SRNodeNew instproc start-dsr {} {[$self set dsr_agent_] startdsr}

SRNodeNew instproc reset args {
    $self next {*}$args
    [$self set dsr_agent_] reset
}

# For scripts older than node-config, which keep their settings in globals.

Class SRNode -superclass SRNodeNew

SRNode instproc traced {switch event layer next} {
    if {$layer ne "RTR"} {return [$self next $switch $event $layer $next]}
    if {$::RouterTrace ne "ON"} {return $next}
    $self in-front-of $next [cmu-trace $event $layer $self] target
}

proc dsr-create-mobile-node {id args} {
    set node [equip-mobile-node $id [new SRNode {*}$args]]
    $node agenttrace $::tracefd
    $::ns_ at 0.0 "$node start-dsr"
    return $node
}
