# One tree of classes under each scheduler and each rule for borrowing. One leaf has a RED queue.
set ns [new Simulator]
$ns trace-all [open out.tr w]

proc member {args} {
    set member [new CBQClass]
    $member setparams {*}$args
    return $member
}

foreach kind {CBQ CBQ/WRR} {
    foreach rule {ancestor-only top-level formal} {
        foreach name {a b} {set $name [$ns node]}
        $ns simplex-link $a $b 0.8Mb 4ms $kind
        set link [$ns link $a $b]
        [$link queue] algorithm $rule
        $link insert [set root [member none 0 0.98 auto 8 3 0]]
        $link insert [set agency [member $root 1 0.6 auto 8 2 0]]
        set flow 0
        foreach {parent borrows share maxidle priority extra discipline} [list \
            $agency 1 0.1 auto 1 0 DropTail  $agency 1 0.5 0.01 2 0 RED \
            $root 1 0.25 auto 2 0.02 DropTail  $root 0 0.13 auto 2 0 DropTail] {
            set leaf [member $parent $borrows $share $maxidle $priority 1 $extra]
            set queue [new Queue/$discipline]
            $queue set limit_ 12
            if {$discipline eq "RED"} {
                $queue set q_weight_ 0.1
                $queue link [$link link]
                $queue reset
            }
            $leaf install-queue $queue
            $link insert $leaf
            $link bind $leaf [incr flow]
            puts [$leaf set maxidle_]
            set source [[$ns create-connection UDP $a Null $b $flow] attach-app Traffic/Exponential]
            $source set packetSize_ [expr {200 * $flow}]
            $source set rate_ 0.5Mb
            $ns at 0 "$source start"
        }
        $ns at 1.5 "$leaf newallot 0.05"
    }
}
$ns at 3 "$ns flush-trace; exit 0"
$ns run
