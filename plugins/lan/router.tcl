LanRouter instproc init {ns lan} {
    $self next
    $self routing [expr {[Simulator hier-addr?] ? "hier" : "flat"}]
    $self lanaddr [$lan node-addr]
    $self routelogic [$ns get-routelogic]
}

LanRouter instproc routing kind {$self set routing_ $kind}
LanRouter instproc lanaddr address {$self set address_ $address}
LanRouter instproc switch classifier {$self set switch_ $classifier}

LanRouter instproc routelogic logic {
    $self set logic_ $logic
    [Simulator instance] add-hook routes [list $self forget-routes]
}

# The ID of the station that is next on the way to an address, or -1 for all of them.
LanRouter instproc next-hop destination {
    $self instvar routing_ address_ logic_
    set ns [Simulator instance]
    if {[$ns multicast?] && ($destination >> [AddrParams McastShift] & [AddrParams McastMask])} {return -1}
    if {$routing_ eq "flat"} {return [$logic_ cmd lookup $address_ $destination]}
    set next [$logic_ hier-lookup $address_ [join [AddrParams id2addr $destination] .]]
    expr {$next eq "-1" ? -1 : [$ns get-node-id-by-addr $next]}
}
