# The calendar of failures. All that is due at one time happens before routing hears of any of it.

Class rtQueue

rtQueue instproc init ns {
    $self next
    $self set ns_ $ns
}

rtQueue instproc insq {time model method args} {
    if {$time > [[$self set ns_] now]} {
        return [$self book $time [list $model $method {*}$args]]
    }
    warn "as in ns-2, the event \"$method\" at $time s is ignored: a link can change only at a time later than the present"
    return ""
}

rtQueue instproc insq-i {delay model method args} {
    $self book [expr {$delay + [[$self set ns_] now]}] [list $model $method {*}$args]
}

# Times are compared as text, so 1 and 1.0 are separate batches, as in ns-2.
rtQueue instproc book {time command} {
    $self instvar rtq_
    if {[llength [lappend rtq_($time) $command]] == 1} {
        [$self set ns_] at $time [list $self runq $time]
    }
    return $time
}

rtQueue instproc delq {time model} {
    $self instvar rtq_
    if {[info exists rtq_($time)]} {
        set rtq_($time) [lsearch -all -inline -not -exact -index 0 $rtq_($time) $model]
    }
}

rtQueue instproc runq time {
    $self instvar rtq_
    if {![info exists rtq_($time)]} return
    set due [lmap command $rtq_($time) {
        if {[info commands [lindex $command 0]] eq ""} continue ;# the model has been deleted
        set command
    }]
    unset rtq_($time)
    foreach command $due {{*}$command}
    foreach command $due {[lindex $command 0] notify}
}
