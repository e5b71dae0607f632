# Tracing a link adds a trace of early drops in front of those that the queue has.
Queue/RED instproc attach-traces {from to file {format ""}} {
    set ns [Simulator instance]
    set kind [expr {$format eq "nam" ? "Drop" : [$self trace-type]}]
    set trace [$ns create-trace $kind $file $from $to $format]
    set earlier [$self edrop-trace]
    $trace target [expr {$earlier eq "0" ? [$ns set nullAgent_] : $earlier}]
    $self edrop-trace $trace
}

# Some class variables were once spelt with hyphens.
Queue/RED proc set {name args} {
    if {$name in {queue-in-bytes_ drop-tail_ drop-front_ drop-rand_ ns1-compat_}} {
        set name [string map {- _} $name]
    }
    $self next $name {*}$args
}
