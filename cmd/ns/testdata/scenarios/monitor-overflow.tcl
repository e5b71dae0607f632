# A script sees the low 32 bits of a monitor's counters.
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 100Gb 1ms DropTail
set queue [$ns monitor-queue $a $b ""]
set udp [$ns create-connection UDP $a Null $b 0]
$udp set packetSize_ 100000000
$ns at 0 "$udp send 1500000000; $udp send 1500000000"
$ns at 1 {
    puts "[$queue set pdepartures_] [$queue set barrivals_] [$queue set bdepartures_]"
    exit 0
}
$ns run
