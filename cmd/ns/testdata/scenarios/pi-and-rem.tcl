# PI and REM, counting packets and bytes.
set ns [new Simulator]
$ns trace-all [open out.tr w]

# Returns a slow link, which bursts of two sizes of packet overload.
proc bottleneck {args} {
    global ns
    foreach name {a b} {set $name [$ns node]}
    $ns simplex-link $a $b 0.5Mb 4ms {*}$args
    $ns queue-limit $a $b 20
    foreach size {250 700} {
        set source [[$ns create-connection UDP $a Null $b $size] attach-app Traffic/Exponential]
        foreach {name value} [list packetSize_ $size rate_ 0.5Mb burst_time_ 0.3 idle_time_ 0.15] {$source set $name $value}
        $ns at 0 "$source start"
    }
    return [$ns link $a $b]
}

set log [open variables.txt w]
foreach {kind settings} {
    PI {a_ 0.002 b_ 0.0018 qref_ 5}
    PI {a_ 0.002 b_ 0.0018 qref_ 5 w_ 60 bytes_ true queue_in_bytes_ true}
    REM {gamma_ 0.5 phi_ 1.01 pbo_ 4 mean_pktsize_ 400}
    REM {gamma_ 0.5 phi_ 1.01 pbo_ 4 qib_ true inw_ 0.4 pupdtime_ 0.01}
    REM {gamma_ 0.5 phi_ 1.01 markpkts_ true}
} {
    set queue [[bottleneck $kind] queue]
    foreach {name value} $settings {$queue set $name $value}
    $queue attach $log
    $queue trace prob_
    $queue trace curq_
    foreach time {1 1.5 2} {$ns at $time "$queue reset"}
}
$ns at 3 "$ns flush-trace; close $log; exit 0"
$ns run
