# A source sends a quarter more than its link can carry, so BLUE learns to drop one packet in five.
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns simplex-link $a $b 1Mb 10ms Blue

set source [[$ns create-connection UDP $a Null $b 0] attach-app Traffic/CBR]
$source set rate_ 1.25Mb
$source set packetSize_ 1000
$ns at 0 "$source start"

$ns at 12 {puts [format %.1f [[[$ns link $a $b] queue] set pmark_]]; exit 0}
$ns run
