# Each form of FullTcp, with and without ECN and timestamps, over a path that loses, marks and reorders.
set ns [new Simulator]
Trace set show_tcphdr_ 1
set out [open out.tr w]
$ns trace-all $out
$ns eventtrace-all
Queue/RED set setbit_ true

proc disturb {from to rate args} {
    set model [new ErrorModel]
    $model unit pkt
    $model ranvar [new RandomVariable/Uniform]
    $model drop-target [new Agent/Null]
    foreach {name value} [list rate_ $rate {*}$args] {$model set $name $value}
    $::ns link-lossmodel $model $from $to
}

foreach options {
    {}
    {ecn_ 1 timestamps_ true segsperack_ 2 ecn_syn_ true ecn_syn_wait_ 2}
    {ecn_ 1 window_ 4 bugFix_ false overhead_ 0.002 ecn_syn_ true}
} {
    foreach form {{} /Tahoe /Newreno /Sack} {
        foreach name {a m n b} {set $name [$ns node]}
        $ns duplex-link $a $m 0.5Mb 15ms RED
        $ns duplex-link $m $n 5Mb 1ms DropTail
        $ns duplex-link $n $b 5Mb 1ms DropTail
        $ns queue-limit $a $m 12
        disturb $a $m 0.03
        disturb $m $n 0.02 delay_pkt_ true drop_ false delay_ 0.05
        if {$options ne ""} {disturb $n $b 0.2 markecn_ true; disturb $b $n 0.4 markecn_ true}
        set ends [$ns create-connection-list TCP/FullTcp$form $a TCP/FullTcp$form $b [incr flow]]
        foreach end $ends {foreach {name value} $options {$end set $name $value}}
        lassign $ends client server
        $server listen
        $client attach $out
        $client trace cwnd_
        $ns at 0 "$client send -1"
        $ns at 1 "$server send 9000"
    }
}
$ns at 5 "$ns flush-trace; exit 0"
$ns run
