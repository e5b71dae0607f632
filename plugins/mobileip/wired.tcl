# Mobile IP over links: `Simulator set node_factory_ Node/MIPBS` or Node/MIPMH.

# A node that takes broadcasts for its own agents.
Class Node/Broadcast -superclass Node

Node/Broadcast instproc init args {
    $self next {*}$args
    $self install-demux [new Classifier/Port]
    [$self entry] install [AddrParams NodeMask 1] [$self demux]
}

Node/Broadcast instproc link-to neighbour {
    set ns [Simulator instance]
    [$ns link $self [$ns get-node-by-addr $neighbour]] head
}

Node/Broadcast instproc attach-registrar kind {
    set agent [$self set regagent_ [new $kind $self]]
    $agent bcast-target [$agent set BcastTarget_ [new Classifier/Replicator]]
    $self attach $agent 0
}

Class Node/MIPBS -superclass Node/Broadcast

Node/MIPBS instproc init args {
    $self next {*}$args
    $self attach-registrar Agent/MIPBS
    $self add-tunnel-ends [AddrParams addr2id [$self node-addr]]
}

Node/MIPBS instproc intercept {host tunnel} {
    $self instvar way_home_
    set way [[$self entry] lookup auto 0 $host 0]
    if {$way ne $tunnel} {
        set way_home_($host) $way
        $self add-route $host $tunnel
    }
}

Node/MIPBS instproc stop-intercepting host {
    $self instvar way_home_
    if {[info exists way_home_($host)] && $way_home_($host) ne ""} {
        $self add-route $host $way_home_($host)
    }
}

Class Node/MIPMH -superclass Node/Broadcast

Node/MIPMH instproc init args {
    $self next {*}$args
    $self attach-registrar Agent/MIPMH
    $self reserve-tunnel-port
}

Node/MIPMH instproc route-all-by station {
    set link [$self link-to $station]
    for {set other 0} {$other < [Node set nn_]} {incr other} {
        if {$other != [$self id]} {$self add-route $other $link}
    }
}

Node instproc add-tunnel-ends source {
    $self instvar regagent_ encap_ decap_
    set encap_ [new MIPEncapsulator]
    $encap_ set addr_ $source
    $encap_ set port_ 1
    $encap_ target [$self entry]
    set decap_ [new Classifier/Addr/MIPDecapsulator]
    [$self demux] install 1 $decap_
    $regagent_ tunnel-ends $encap_ $decap_
}

# A host ends no tunnels, but its agents get ports from 2, as a station's do.
Node instproc reserve-tunnel-port {} {[$self demux] install 1 [new Agent/Null]}

Agent/MIPBS instproc add-ads-bcast-link link {[$self set BcastTarget_] installNext [$link head]}
Agent/MIPMH instproc add-sol-bcast-link link {[$self set BcastTarget_] installNext [$link head]}
