# Two LANs in a row: an Ethernet so busy that frames collide and short ones are padded, and one with the plain MAC.
set ns [new Simulator]
$ns trace-all [open out.tr w]
$ns namtrace-all [open out.nam w]
for {set i 0} {$i < 8} {incr i} {set n($i) [$ns node]}
$ns make-lan -trace on "$n(0) $n(1) $n(2) $n(3) $n(4)" 2Mb 1ms LL Queue/DropTail Mac/Csma/Cd Channel Phy/WiredPhy 10
$ns duplex-link $n(4) $n(5) 1Mb 5ms DropTail
$ns newLan "$n(5) $n(6) $n(7)" 10Mb 2ms
set loss [new ErrorModel/List]
$loss droplist {9 30}
$ns lossmodel $loss $n(4) $n(5)
set tcp [$ns create-connection TCP/Reno $n(0) TCPSink $n(7) 1]
$tcp attach [open cwnd.tr w]
$tcp trace cwnd_
$ns at 0.1 "[$tcp attach-app FTP] start"
foreach {from to size} {1 2 1000  2 3 20  3 1 700} {
    set cbr [[$ns create-connection UDP $n($from) Null $n($to) $from] attach-app Traffic/CBR]
    $cbr set packetSize_ $size
    $cbr set interval_ 0.008
    $ns at 0.2 "$cbr start"
}
$ns at 1.5 {puts "[$tcp set ack_] segments crossed both"}
$ns at 1.5 {$ns flush-trace; exit 0}
$ns run
