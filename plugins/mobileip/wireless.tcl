# Mobile IP over the air: `$ns node-config -mobileIP ON`.

Node/MobileNode instproc makemip-NewMIPBS {} {
    $self attach [$self set regagent_ [new Agent/MIPBS $self]] 0
    # ns-2 leaves the domain out of a tunnel's source address.
    set below_domain [expr {(1 << [AddrParams NodeShift 1]) - 1}]
    $self add-tunnel-ends [expr {[AddrParams addr2id [$self node-addr]] & $below_domain}]
}

Node/MobileNode instproc makemip-NewMIPMH {} {
    $self attach [$self set regagent_ [new Agent/MIPMH $self]] 0
    $self reserve-tunnel-port
}

Node/MobileNode instproc intercept {host tunnel} {
    $self add-route [join [AddrParams id2addr $host] .] $tunnel
}

Node/MobileNode instproc stop-intercepting host {
    $self delete-route [join [AddrParams id2addr $host] .] [[Simulator instance] nullagent]
}
