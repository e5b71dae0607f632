# TCP's congestion window on a link that loses packets at random.
# Usage: ns window.tcl ?LOSS?      Writes window.dat: time and window in segments.

set loss [expr {$argc > 0 ? [lindex $argv 0] : 0.01}]

set ns [new Simulator]
set sender [$ns node]
set receiver [$ns node]
$ns duplex-link $sender $receiver 10Mb 25ms DropTail

set errors [new ErrorModel]
$errors unit pkt
$errors set rate_ $loss
$errors ranvar [new RandomVariable/Uniform]
$errors drop-target [new Agent/Null]
$ns lossmodel $errors $sender $receiver

set tcp [$ns create-connection TCP $sender TCPSink $receiver 0]
$tcp set window_ 100
$ns at 0 "[$tcp attach-app FTP] start"

set samples [open window.dat w]
proc sample {} {
    global ns tcp samples
    puts $samples [format "%.2f %s" [$ns now] [$tcp set cwnd_]]
    $ns after 0.05 sample
}
$ns at 0 sample

$ns at 30 {
    puts [format "goodput %.0f kb/s with %g%% loss" [expr {[$tcp set ack_] * 8.0 / 30}] [expr {100 * $loss}]]
    exit 0
}
$ns run
