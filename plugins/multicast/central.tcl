# A node's part in centralized multicast. The trees are made in central.go.

Class CtrMcast -superclass McastProtocol

CtrMcast instproc init {ns node} {
    $self next $ns $node
    foreach {variable value} {defaultTree_ RPT c_rp_ 1 c_bsr_ 1 priority_ 0} {$self set $variable $value}
    $self set agent_ [$ns set MrtHandle_]
    $ns attach-agent $node [$self set decapagent_ [new Agent/Decapsulator]]
}

CtrMcast instproc join-group {group {source ""}} {
    $self next $group
    [$self set agent_] join $group [$self set node_]
}

CtrMcast instproc leave-group {group {source ""}} {
    $self next $group
    [$self set agent_] leave $group [$self set node_]
}

CtrMcast instproc handle-cache-miss {source group interface} {
    if {$source == [$self set id_]} {[$self set agent_] register $group [$self set node_]}
    return 1
}

# The trees are made again for all nodes at once.
CtrMcast instproc notify changes {}

CtrMcast instproc set_c_rp {} {$self set c_rp_ 1}
CtrMcast instproc unset_c_rp {} {$self set c_rp_ 0}
CtrMcast instproc set-rpset candidates {$self set rpset_ $candidates}
CtrMcast instproc get_bsr {} {warn "CtrMcast has no bootstrap router: every node learns the rendezvous points at once"}

CtrMcast instproc set_c_bsr priority {
    $self set c_bsr_ 1
    $self set priority_ $priority
}

# The candidate with the highest hash is the rendezvous point; -1 means that there is none.
CtrMcast instproc hash {candidate group} {$candidate id}

CtrMcast instproc get_rp group {
    if {[$self info vars rpset_] eq ""} {[[$self set agent_] set ctrrpcomp] compute-rpset}
    set ranked [lmap candidate [$self set rpset_] {list $candidate [$self hash $candidate $group]}]
    expr {$ranked eq "" ? -1 : [lindex [lsort -real -decreasing -index 1 $ranked] 0 0]}
}
