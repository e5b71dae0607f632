# Every policer, under each scheduler and MRED mode.
set ns [new Simulator]
$ns trace-all [open out.tr w]

set policers {
    Null {} {}  TSW2CM {150000 0.5} 1  TSW3CM {100000 200000} {1 2}
    TokenBucket {150000 3000} 1  srTCM {100000 2000 4000} {1 2}  trTCM {100000 2000 200000 3000} {1 2}
}
foreach scheduler {RR WRR WIRR PRI} mode {DROP RIO-C RIO-D WRED} marks {0 1 0 0} {
    foreach name {edge core sink} {set $name [$ns node]}
    $ns simplex-link $edge $core 1.2Mb 2ms dsRED/edge
    $ns simplex-link $core $sink 0.8Mb 2ms dsRED/core
    $ns simplex-link $sink $edge 10Mb 2ms DropTail
    set policing [[$ns link $edge $core] queue]
    foreach queue [list $policing [[$ns link $core $sink] queue]] {
        $queue set numQueues_ 3
        $queue set ecn_ $marks
        $queue meanPktSize 500
        $queue setSchedularMode $scheduler
        $queue setMREDMode $mode
        $queue addQueueRate 0 200000
        foreach number {0 1 2} {
            $queue addQueueWeights $number [expr {3 - $number}]
            foreach precedence {0 1 2} low {6 3 1} {
                $queue addPHBEntry [expr {10 * $number + $precedence}] $number $precedence
                $queue configQ $number $precedence $low [expr {3 * $low}] 0.2 0.05
            }
        }
        $ns at 2 "report $queue"
    }
    foreach {policer values downgrades} $policers {
        set source [$ns node]
        $ns duplex-link $source $edge 5Mb 1ms DropTail
        set green [expr {10 * ([incr flow] % 3)}]
        $policing addPolicyEntry [$source id] [$sink id] $policer $green {*}$values
        $policing addPolicerEntry $policer $green {*}[lmap step $downgrades {expr {$green + $step}}]
        if {$flow % 2} {
            set agent [$ns create-connection TCP/Reno $source TCPSink $sink $flow]
            $agent set ecn_ $marks
            $ns at 0 "$agent send -1"
        } else {
            $ns at 0 "[[$ns create-connection UDP $source Null $sink $flow] attach-app Traffic/CBR] start"
        }
    }
}
proc report {queue} {
    $queue printStats
    $queue printWRRcount
    puts "[$queue getAverage 1] [$queue getAverageV 1 1] [$queue getCurrent 1] [$queue getCurrentV 1 1] [$queue getStat edrops]"
}
foreach table {Policy Policer PHB} {$policing print${table}Table}
$ns at 1 {puts [$policing getCBucket [$source id] [$sink id]]}
$ns at 2 "$ns flush-trace; exit 0"
$ns run
