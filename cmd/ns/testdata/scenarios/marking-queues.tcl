# TCP through queues that mark or drop rarely. The links share one random stream, so a
# draw that RED skips or repeats while it waives its say changes them all.
set ns [new Simulator]
$ns trace-all [open out.tr w]
Agent/TCP set window_ 40

foreach {kind settings} {
    RED {thresh_ 2 maxthresh_ 40 q_weight_ 0.005 setbit_ true}
    RED {thresh_ 2 maxthresh_ 40 q_weight_ 0.005 linterm_ 30 bytes_ false queue_in_bytes_ false wait_ false}
    PI {qref_ 5 a_ 0.0002 b_ 0.00019 setbit_ true}
    REM {pbo_ 5 gamma_ 0.05 markpkts_ true}
    Vq {limit_ 15 drop_front_ true}
    Vq {limit_ 15 queue_in_bytes_ false markpkts_ true markfront_ true}
    GK {limit_ 20}
} {
    $ns duplex-link [set a [$ns node]] [set b [$ns node]] 1.5Mb 10ms $kind
    set queue [[$ns link $a $b] queue]
    foreach {name value} $settings {$queue set $name $value}
    if {$kind eq "RED"} {$ns at 2.9 "puts \"\[$queue set ave_\] \[$queue set prob1_\]\""}
    foreach ecn {0 1} size {1000 600} {
        set tcp [$ns create-connection TCP/Sack1 $a TCPSink/Sack1 $b $ecn]
        $tcp set ecn_ $ecn
        $tcp set packetSize_ $size
        $ns at 0 "[$tcp attach-app FTP] start"
    }
}
$ns at 3 "$ns flush-trace; exit 0"
$ns run
