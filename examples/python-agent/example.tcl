# An agent written in Python sends over a link that loses every tenth packet.
load [file join [file dirname [info script]] ns-plugin-beacon]

set ns [new Simulator]
$ns trace-all [open out.tr w]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail

set loss [new ErrorModel/List]
$loss droplist {9 19 29 39}
$loss drop-target [new Agent/Null]
$ns lossmodel $loss $a $b

lassign [$ns create-connection-list Beacon $a Beacon $b 0] sender receiver
$ns at 0 "$sender start"
$ns at 4.95 "$sender stop"
$ns run
puts "received [$receiver set received_], missed [$receiver set missed_]"
