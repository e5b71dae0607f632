# RED in each of its modes. Its average is read while nothing traces it, and traced on other links.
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
foreach settings {
    {}
    {bytes_ false queue_in_bytes_ false wait_ false}
    {gentle_ false use_mark_p_ false maxthresh_ 8 drop_front_ true}
    {use_mark_p_ false thresh_ 2 maxthresh_ 4 drop_rand_ true ns1_compat_ true}
    {adaptive_ 1 interval_ 0.2}
    {adaptive_ 1 feng_adaptive_ 1 alpha_ 3 beta_ 2}
    {cautious_ 1} {cautious_ 2} {cautious_ 3}
    {q_weight_ 0} {q_weight_ -2 thresh_ 0 maxthresh_ 0 targetdelay_ 0.1}
} {
    set queue [[bottleneck RED] queue]
    foreach {name value} [concat {q_weight_ 0.05 thresh_ 3 maxthresh_ 12 summarystats_ true} $settings] {$queue set $name $value}
    if {[incr count] % 3 == 2} {
        $queue attach $log
        foreach name {ave_ curq_ prob1_ cur_max_p_} {$queue trace $name}
    }
    foreach time {0.13 0.9 1.7} {$ns at $time "puts \"\[$queue set ave_\] \[$queue set curq_\] \[$queue set blocked_\]\""}
    $ns at 2.9 "$queue printstats"
}
$ns at 1.2 "$queue set limit_ 3"

set link [bottleneck RED EDrop]
[$link queue] set q_weight_ 0.1
set monitor [$ns makeflowmon Fid]
$ns attach-fmon $link $monitor 1

$ns at 3 {
    puts "[$monitor set pdrops_] drops, [$monitor set epdrops_] early"
    $ns flush-trace
    close $log
    exit 0
}
$ns run
