# The traffic generators under their old names, with the old names of their variables.

Class Traffic/Expoo -superclass Application/Traffic/Exponential
Class Traffic/Pareto -superclass Application/Traffic/Pareto
Class Traffic/Trace -superclass Application/Traffic/Trace

foreach _source {Traffic/Expoo Traffic/Pareto} {
    $_source instproc set {name args} {
        set renamed {packet-size packetSize_ burst-time burst_time_ idle-time idle_time_ rate rate_ shape shape_}
        if {![dict exists $renamed $name]} {
            return [$self next $name {*}$args]
        }
        set value [$self next [dict get $renamed $name] {*}$args]
        if {![llength $args]} {return $value}
    }
}
unset _source
