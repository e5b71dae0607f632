# error: srTCM EBS
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 1ms dsRED/edge
set queue [[$ns link $a $b] queue]
$queue addPolicyEntry -1 -1 srTCM 10 1000 1000 ;# <--
