# warning: numQueues_
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms dsRED/edge
set queue [[$ns link $a $b] queue]
$queue addPolicyEntry -1 -1 Null 10
$queue addPolicerEntry Null 10
$queue addPHBEntry 10 5 0
$ns at 0 "[$ns create-connection UDP $a Null $b 1] send 100"
$ns run
