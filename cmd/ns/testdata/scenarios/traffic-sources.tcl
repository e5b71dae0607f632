# Every kind of traffic source over UDP, through a link too slow for them.
set ns [new Simulator]
$ns trace-all [open out.tr w]
foreach name {a b} {set $name [$ns node]}
$ns duplex-link $a $b 0.4Mb 5ms DropTail
$ns queue-limit $a $b 6

proc source-of {kind args} {
    global ns a b sinks
    set agent [new Agent/UDP]
    $agent set packetSize_ 400
    $ns attach-agent $a $agent
    $ns attach-agent $b [set sink [new Agent/LossMonitor]]
    $ns connect $agent $sink
    lappend sinks $sink
    set source [new Application/$kind]
    foreach {name value} $args {$source set $name $value}
    $source attach-agent $agent
    $ns at 0.1 "$source start"
    $ns at 2.5 "$source stop"
    $ns at 3 "$source start"
    return $source
}

source-of Traffic/CBR packetSize_ 900 interval_ 0.07 random_ 1
source-of Traffic/CBR packet_size_ 100 rate_ 0.03Mb maxpkts_ 40
source-of Traffic/Exponential burst_time_ 100ms idle_time_ 200ms rate_ 200k
[source-of Traffic/Pareto burst_time_ 100ms idle_time_ 200ms rate_ 200k shape_ 1.3] use-rng [new RNG]
source-of Telnet interval_ 0.05
source-of Telnet interval_ 0

set recorded [open recorded.bin w]
fconfigure $recorded -translation binary
for {set i 1} {$i <= 50} {incr i} {puts -nonewline $recorded [binary format II [expr {$i * 1700}] [expr {$i * 13}]]}
close $recorded
set file [new Tracefile]
$file filename recorded.bin
[source-of Traffic/Trace] attach-tracefile $file

$ns at 5 {
    foreach sink $sinks {
        foreach name {npkts_ nlost_ bytes_ lastPktTime_ expected_} {puts -nonewline "[$sink set $name] "}
        puts ""
    }
    $ns flush-trace
    exit 0
}
$ns run
