# FQ, SFQ and DRR, each shared by five unequal sources.
set ns [new Simulator]
$ns trace-all [open out.tr w]

proc shared {kind} {
    global ns
    foreach name {hub sink} {set $name [$ns node]}
    $ns simplex-link $hub $sink 0.6Mb 4ms $kind
    for {set flow 1} {$flow <= 5} {incr flow} {
        $ns simplex-link [set edge [$ns node]] $hub 5Mb 1ms DropTail
        set source [[$ns create-connection UDP $edge Null $sink $flow] attach-app Traffic/Exponential]
        $source set packetSize_ [expr {170 * $flow}]
        $source set rate_ [expr {120 * $flow}]k
        $ns at 0 "$source start"
    }
    return [[$ns link $hub $sink] queue]
}

Queue/DropTail set limit_ 8
shared FQ
shared SFQ
set queue [shared SFQ]
$queue buckets 3
$queue limit 12
[shared DRR] blimit 5000
set queue [shared DRR]
$queue buckets 3
$queue quantum 900
$queue blimit 3000
[shared DRR] mask 1

$ns at 3 "$ns flush-trace; exit 0"
$ns run
