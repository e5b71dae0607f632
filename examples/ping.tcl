# Round-trip times along a chain of nodes. The agents call back into the script.

set ns [new Simulator]

Agent/Ping instproc recv {from milliseconds} {
    puts "node $from answered in $milliseconds ms"
}

set node(0) [$ns node]
for {set i 1} {$i <= 4} {incr i} {
    set node($i) [$ns node]
    $ns duplex-link $node([expr {$i - 1}]) $node($i) 1Mb 10ms DropTail
    set ping [$ns create-connection Ping $node(0) Ping $node($i) $i]
    $ns at $i "$ping send"
}
$ns run
