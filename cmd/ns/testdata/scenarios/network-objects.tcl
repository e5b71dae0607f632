# The objects behind nodes and links: their handles, variables and methods that a script replaces.
set ns [new Simulator]
Queue set limit_ 7
for {set i 0} {$i < 12} {incr i} {
    set n($i) [$ns node]
    if {$i > 0} {$ns duplex-link $n(0) $n($i) 1.5Mb 10ms DropTail}
}
Queue set limit_ 20
# Neighbours are sorted by handle, as text.
foreach neighbor [$n(0) neighbors] {lappend ids [$neighbor id]}
puts $ids

set link [$ns link $n(0) $n(3)]
puts "[$link id] [$link bw] [$link delay] [$link qsize] [$link cost?] [[$link dst] id]"
for {set part [$link head]} {$part != [$n(3) entry]} {set part [$part target]} {puts [$part info class]}
puts [expr {[[$link set drophead_] target] == [$ns nullagent]}]

Class CountedNode -superclass Node
CountedNode instproc add-route {destination target} {
    puts "route to $destination at [$self id] through [$target info class]"
    $self next $destination $target
}
Simulator set node_factory_ CountedNode
set far [$ns node]
$ns duplex-link $far $n(5) 1Mb 1ms DropTail

set udp [new Agent/UDP]
set first [new Agent/LossMonitor]
set second [new Agent/LossMonitor]
$ns attach-agent $n(1) $udp
$ns attach-agent $far $first
$ns connect $udp $first
$ns at 0.1 "$udp send 3000"
$ns at 0.2 {
    $ns detach-agent $far $first
    $ns attach-agent $far $second
    $udp send 1500
    # The classifier holds the head of a link that the script has never named.
    puts [[[[[$n(2) entry] slot 0] set link_] dst] id]
}

# A method given after the links were made still applies to them.
set resets 0
Queue/DropTail instproc reset {} {incr ::resets}

Class Beat -superclass Timer
Beat instproc timeout {} {
    puts "beat [$::ns now]"
    $self resched 0.15
}
[new Beat $ns] sched 0.1
$ns cancel [$ns at 0.3 {puts cancelled}]
$ns at -0.05 {$ns at-now {puts "negative [$ns now]"}}
$ns at 0.5 "$ns halt"
$ns run
puts "$resets resets; [$first set bytes_] and [$second set bytes_] bytes on port [$second port]"
puts "[llength [TTLChecker info instances]] [bw_parse 2MB/s] [time_parse 15ms]"
