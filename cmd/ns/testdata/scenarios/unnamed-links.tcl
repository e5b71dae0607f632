# Links that the script first names after packets have crossed them, or never.
set ns [new Simulator]
Queue set limit_ 3
for {set i 0} {$i < 5} {incr i} {
    set n($i) [$ns node]
    if {$i > 0} {$ns duplex-link $n([expr {$i - 1}]) $n($i) [expr {500 - 60 * $i}]kb 4ms DropTail}
}
Queue set limit_ 50
lassign [$ns create-connection-list UDP $n(0) LossMonitor $n(4) 1] udp sink
$ns at 0 "[$udp attach-app Traffic/CBR] start"
$ns at 0.2 {$ns trace-queue $n(2) $n(3) [open out.tr w]}
$ns at 0.3 {puts [[[[[$n(1) entry] slot 0] set link_] dst] id]}
$ns at 0.5 {
    puts "[$sink set npkts_] [$sink set nlost_] [llength [DelayLink info instances]]"
    exit 0
}
$ns run
