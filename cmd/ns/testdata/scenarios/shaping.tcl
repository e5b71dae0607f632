# Token bucket filters behind agents, and Delayers behind queues.
set ns [new Simulator]
$ns trace-all [open out.tr w]

proc traffic {agent} {
    set source [$agent attach-app Traffic/Exponential]
    foreach {name value} {rate_ 200k burst_time_ 0.2 idle_time_ 0.2} {$source set $name $value}
    $::ns at 0 "$source start"
}
proc exponential {mean} {
    set variable [new RandomVariable/Exponential]
    $variable set avg_ $mean
    return $variable
}

foreach {bucket waiting} {5000 0  5000 6  1000 3} {
    foreach name {a b} {set $name [$ns node]}
    $ns simplex-link $a $b 1Mb 2ms DropTail
    set filter [new TBF]
    $filter set bucket_ $bucket
    $filter set qlen_ $waiting
    $ns attach-tbf-agent $a [set agent [new Agent/UDP]] $filter
    $ns attach-agent $b [set sink [new Agent/Null]]
    $ns connect $agent $sink
    traffic $agent
}

foreach kind {DropTail RED DropTail} {
    foreach name {a b} {set $name [$ns node]}
    $ns simplex-link $a $b 0.3Mb 2ms $kind
    $ns insert-delayer $a $b [set delayer($kind[incr count]) [new Delayer]]
    traffic [$ns create-connection UDP $a Null $b 0]
}
$delayer(DropTail1) alloc [exponential 0.1] [exponential 0.05]
$delayer(RED2) spike [exponential 0.4] [exponential 0.3]
$ns at 0.7 "$delayer(DropTail3) block"
$ns at 1.6 "$delayer(DropTail3) unblock"

$ns at 4 "$ns flush-trace; exit 0"
$ns run
