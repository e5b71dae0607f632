# Routes that the script sets, node by node.

Class Agent/rtProto/Manual -superclass Agent/rtProto
Agent/rtProto/Manual proc pre-init-all args {Node enable-module Manual}
Agent/rtProto/Manual proc init-all args {}
Agent/rtProto/Manual proc compute-all {} {return}

Class RtModule/Manual -superclass RtModule

RtModule/Manual instproc register node {
    $self next $node
    $node install-entry $self [$self set classifier_ [new Classifier/Hash/Dest]]
}

# The destination is an address, or the word "default".
RtModule/Manual instproc add-route {destination target} {
    set table [$self set classifier_]
    if {$destination eq "default"} {
        $table set default_ [$table installNext $target]
    } else {
        $table set-hash auto 0 $destination 0 [$table installNext $target]
    }
}

RtModule/Manual instproc add-route-to-adj-node args {
    set neighbor [lindex $args end]
    if {[llength $args] == 0 || [lrange $args 0 end-1] ni {"" -default}} {
        error "wrong # args: should be \"add-route-to-adj-node ?-default? node\""
    }
    $self add-route [expr {[llength $args] == 2 ? "default" : [$neighbor node-addr]}] \
        [[Simulator instance] get-link-head [$self node] $neighbor]
}

RtModule/Manual instproc route-advice {} {
    return {its routes are manual, so add one with `[$node get-module Manual] add-route-to-adj-node -default $neighbor`}
}

Node instproc add-route-to-adj-node args {
    if {[$self get-module Manual] eq ""} {
        error "node [$self id] has no manual routes; call `\$ns rtproto Manual` before making it"
    }
    [$self get-module Manual] add-route-to-adj-node {*}$args
}
