# Random TCP variants, options, sinks and applications share a lossy bottleneck.
# Give another seed as the argument for another mix.
set seed [lindex [concat $argv 73] 0]
set flows 8
set choices [new RNG]
$choices seed $seed
proc pick args { lindex $args [$::choices integer [llength $args]] }
proc sometimes {object options} {
    foreach {name values} $options {
        if {[$::choices integer 5] == 0} {
            set value [eval pick $values]
            $object set $name $value
            puts -nonewline " $name=$value"
        }
    }
}

set options {
    window_ {4 8 50 200} packetSize_ {200 536 1460} windowInit_ {1 4} windowInitOption_ 2 syn_ false
    delay_growth_ false timestamps_ true ts_resetRTO_ true tcpTick_ {0.1 0.001} minrto_ {1 0.02} maxrto_ 2
    rfc2988_ false timerfix_ false overhead_ {0.001 0.02} maxburst_ {1 3} aggressive_maxburst_ 0 maxcwnd_ 12
    singledup_ 0 numdupacks_ {2 5} numdupacksFrac_ 3 bugFix_ false bugfix_ss_ 0 lessCareful_ true bugFix_ack_ true
    exitFastRetrans_ false noFastRetrans_ true slow_start_restart_ false restart_bugfix_ false useHeaders_ false
    old_ecn_ 1 SetCWRonRetransmit_ false precisionReduce_ false decrease_num_ 0.875 increase_num_ 0.4
    windowOption_ {0 2 3 4 5 6 8} k_parameter_ 0.5 l_parameter_ 0.5 low_window_ 4 cwnd_range_ 2 max_ssthresh_ 6
    frto_enabled_ 1 sfrto_enabled_ 1 spurious_response_ {2 3} control_increase_ 1 QOption_ 1 EnblRTTCtr_ 1
    oldCode_ true LimTransmitFix_ true trace_all_oneline_ true
}
array set own {
    TCP/Newreno {newreno_changes_ 1 newreno_changes1_ 0 partial_window_deflation_ 0 exit_recovery_fix_ 1}
    TCP/Sack1 {partial_ack_ true} TCP/Fack {ss-div4_ true rampdown_ true} TCP/Vegas {v_alpha_ 2 v_beta_ 5 v_gamma_ 3}
}

set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
$ns eventtrace-all
set left [$ns node]
set right [$ns node]
Queue/RED set setbit_ true
$ns duplex-link $left $right [pick 1Mb 3Mb] [pick 2ms 20ms] [pick DropTail RED]
$ns queue-limit $left $right [pick 8 25 80]
foreach {from to} [list $left $right $right $left] {
    set loss [new ErrorModel]
    $loss set rate_ [pick 0 0.005 0.03 0.1]
    $loss drop-target [new Agent/Null]
    $ns link-lossmodel $loss $from $to
}

for {set flow 0} {$flow < $flows} {incr flow} {
    set source [$ns node]
    set destination [$ns node]
    $ns duplex-link $source $left 10Mb [pick 1ms 7ms 40ms] DropTail
    $ns duplex-link $right $destination 10Mb 1ms DropTail
    set variant [pick TCP TCP/Reno TCP/Newreno TCP/Sack1 TCP/Fack TCP/Vegas]
    set sinkClass TCPSink[expr {[regexp Sack|Fack $variant] ? "/Sack1" : [pick "" "" /Sack1]}][pick "" /DelAck]
    set tcp [new Agent/$variant]
    set sink [new Agent/$sinkClass]
    puts -nonewline "$flow $variant $sinkClass"
    $tcp set fid_ $flow
    $tcp set ecn_ [pick 0 1]
    sometimes $tcp $options
    if {[info exists own($variant)]} { sometimes $tcp $own($variant) }
    sometimes $sink {generateDSacks_ true maxSackBlocks_ 2 ts_echo_bugfix_ false ts_echo_rfc1323_ true
        RFC2581_immediate_ack_ false SYN_immediate_ack_ false ecn_syn_ true}
    puts ""
    $ns attach-agent $source $tcp
    $ns attach-agent $destination $sink
    $ns connect $tcp $sink
    $tcp attach $trace
    foreach name {cwnd_ ssthresh_ t_seqno_ ack_ dupacks_ srtt_ rttvar_ backoff_ nrexmit_ ncwndcuts1_} { $tcp trace $name }
    $tcp proc done {} { puts "[$self set fid_] done at [$::ns now]" }

    if {[pick 0 1]} {
        $ns at 0.$flow "$tcp send -1"
    } else {
        for {set at 0.$flow} {$at < 12} {set at [expr {$at + [pick 0.1 0.3 2.5]}]} { $ns at $at "$tcp advanceby [pick 1 3 30]" }
    }
    # A route change that delays some segments and lets later ones overtake them.
    set at [pick 3 5 7].$flow
    $ns at $at "$ns delay $source $left [pick 30ms 900ms]"
    $ns at [expr {$at + 0.3}] "$ns delay $source $left 3ms"
}

$ns at 12 { $ns flush-trace; close $trace; exit 0 }
$ns run
