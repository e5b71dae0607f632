# The virtual node of a LAN has routes like any other.

LanNode instproc next-hop-id to {[[Simulator instance] get-routelogic] lookup [$self id] $to}

LanNode instproc rpf-nbr to {
    [Simulator instance] get-node-by-id [$self next-hop-id [expr {[string is integer $to] ? $to : [$to id]}]]
}
