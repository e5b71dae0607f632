# A file transfer and a constant-rate stream share one slow link.
#
#   ftp ---.
#           router ---- 1.5 Mb/s, 20 ms ---- receiver
#   cbr ---'
#
# Writes out.tr and out.nam.

set ns [new Simulator]
$ns color 1 Blue
$ns color 2 Red
$ns trace-all [open out.tr w]
$ns namtrace-all [open out.nam w]

set fileServer [$ns node]
set camera [$ns node]
set router [$ns node]
set receiver [$ns node]
$ns duplex-link $fileServer $router 10Mb 2ms DropTail
$ns duplex-link $camera $router 10Mb 2ms DropTail
$ns duplex-link $router $receiver 1.5Mb 20ms DropTail
$ns queue-limit $router $receiver 10

$ns duplex-link-op $fileServer $router orient right-down
$ns duplex-link-op $camera $router orient right-up
$ns duplex-link-op $router $receiver orient right
$ns duplex-link-op $router $receiver queuePos 0.5

set tcp [$ns create-connection TCP $fileServer TCPSink $receiver 1]
set ftp [$tcp attach-app FTP]

lassign [$ns create-connection-list UDP $camera LossMonitor $receiver 2] udp monitor
set cbr [$udp attach-app Traffic/CBR]
$cbr set packetSize_ 1000
$cbr set rate_ 800kb

proc finish {} {
    global ns tcp monitor
    $ns flush-trace
    puts "TCP: [$tcp set ack_] segments acknowledged, [$tcp set nrexmitpack_] sent again"
    puts "UDP: [$monitor set npkts_] packets received, [$monitor set nlost_] lost"
    exit 0
}

$ns at 0.1 "$cbr start"
$ns at 0.5 "$ftp start"
$ns at 5.0 finish
$ns run
