# How `-adhocRouting DSDV` gives a node its agent.

Simulator instproc create-dsdv-agent {node} {
    set agent [new [$self routing-class Agent/DSDV]]
    $agent addr [$node node-addr]
    $agent node $node
    $node set ragent_ $agent
    $self at 0.0 "$agent start-dsdv"
    return $agent
}

# For scripts older than node-config, which keep their settings in globals.

proc dsdv-create-mobile-node {id args} {
    set node [equip-mobile-node $id [new Node/MobileNode {*}$args]]
    create-$::opt(rp)-routing-agent $node $id
    return $node
}

proc create-dsdv-routing-agent {node id} {
    set ::ragent_($id) [$::ns_ create-dsdv-agent $node]
    $node attach $::ragent_($id) [Node set rtagent_port_]
    $node agenttrace $::tracefd
}
