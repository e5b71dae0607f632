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
    set entry_point_ [$self trace-router Recv $ragent_]
    $self install-demux [new Classifier/Port]
    [$self demux] install [Node set rtagent_port_] [$ns nullagent]
    $ragent_ target [$self demux]
}

# Returns target, or a trace in front of it.
SRNodeNew instproc trace-router {direction target} {
    if {[Simulator set RouterTrace_] ne "ON"} {return $target}
    set trace [$self mobility-trace $direction RTR]
    set nam [[Simulator instance] get-nam-traceall]
    if {$nam ne ""} {$trace namattach $nam}
    $trace target $target
    return $trace
}

SRNodeNew instproc entry {} {$self set entry_point_}

SRNodeNew instproc add-interface args {
    $self next {*}$args
    $self instvar dsr_agent_ ll_ ifq_ mac_
    $dsr_agent_ add-ll [$self trace-router Send $ll_(0)] $ifq_(0)
    $dsr_agent_ install-tap $mac_(0)
}

SRNodeNew instproc start-dsr {} {[$self set dsr_agent_] startdsr}

SRNodeNew instproc reset args {
    $self next {*}$args
    [$self set dsr_agent_] reset
}
