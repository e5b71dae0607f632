# How `-adhocRouting DSDV` gives a node its agent.

Simulator instproc create-dsdv-agent {node} {
    set agent [new [$self routing-class Agent/DSDV]]
    $agent addr [$node node-addr]
    $agent node $node
    $node set ragent_ $agent
    $self at 0.0 "$agent start-dsdv"
    return $agent
}
