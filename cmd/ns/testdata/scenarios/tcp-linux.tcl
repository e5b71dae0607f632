# Every congestion control of Agent/TCP/Linux, each on a lossy path of its own.
set ns [new Simulator]
set out [open windows.tr w]
Agent/TCP set window_ 80
Agent/TCP set timestamps_ true
foreach name {"" bic compound cubic highspeed htcp hybla illinois lp naive_reno reno scalable vegas veno westwood yeah} {
    set a [$ns node]
    set b [$ns node]
    $ns duplex-link $a $b 4Mb 30ms DropTail
    $ns queue-limit $a $b 8
    set tcp [$ns create-connection TCP/Linux $a TCPSink/Sack1 $b 0]
    if {$name ne ""} {$tcp select_ca $name}
    $tcp attach $out
    foreach variable {cwnd_ ssthresh_ nrexmitpack_} {$tcp trace $variable}
    $ns at 0 "$tcp send -1"
}
$tcp set_ca_default_param cubic beta 717
$tcp set_ca_param vegas alpha 6
$tcp get_ca_param vegas alpha
$tcp get_ca_default_param vegas alpha
$ns at 3 "$tcp set_ca_default_param linux debug_level 2"
$ns at 5 "close $out; exit 0"
$ns run
