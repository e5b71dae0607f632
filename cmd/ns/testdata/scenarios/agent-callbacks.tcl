# Ping, UDP, Message and MessagePassing agents, and an application, calling the script.
set ns [new Simulator]
$ns trace-all [open out.tr w]
foreach name {a b} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 7ms DropTail

proc pair {class} {
    global ns a b
    $ns attach-agent $a [set near [new $class]]
    $ns attach-agent $b [set far [new $class]]
    $ns connect $near $far
    return [list $near $far]
}
proc say {args} {puts "[$::ns now] $args"}

Agent/Ping instproc recv {args} {say ping {*}$args}
Agent/UDP instproc process_data {from text} {say udp $from $text}
Agent/Message instproc handle {text} {say message $text}
Agent/MessagePassing instproc recv {node port size text} {
    say passing $node $port $size $text
    if {$text < 3} {$self sendto 200 [incr text] $node $port}
}
Class Application/Talker -superclass Application
Application/Talker instproc recv {bytes} {say received $bytes}
Application/Talker instproc resume {} {say sent}

lassign [pair Agent/Ping] ping
lassign [pair Agent/Ping] oneWay
$oneWay oneway
lassign [pair Agent/UDP] udp
lassign [pair Agent/Message] message
lassign [pair Agent/MessagePassing] passing
$ns attach-agent $a [set sender [new Agent/UDP]]
$ns attach-agent $b [set sink [new Agent/Null]]
$ns connect $sender $sink
foreach agent [list $sink $sender] {
    set talker [new Application/Talker]
    $talker attach-agent $agent
    $talker start
}

$ns at 0.1 "$ping send; $oneWay send; $oneWay send"
$ns at 0.2 "$udp send 300 {two words}; $udp send 2500"
$ns at 0.3 "$message send hello"
$ns at 0.4 "$passing send 100 0"
$ns at 0.5 "$talker send 1500"
$ns at 1 "$ns flush-trace; exit 0"
$ns run
