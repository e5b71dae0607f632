# The sources of early ns-2, and FTP's ways of sending a set amount.
set ns [new Simulator]
$ns trace-all [open out.tr w]
$ns duplex-link [set a [$ns node]] [set b [$ns node]] 1Mb 5ms DropTail

set cbr [$ns create-connection CBR $a LossMonitor $b 1]
$cbr set interval_ 0.05
$cbr set packetSize_ 300
$ns at 0.1 "$cbr start"
$ns at 1.5 "$cbr stop"

foreach kind {Expoo Pareto} {
    set traffic [new Traffic/$kind]
    foreach {name value} {packet-size 120 burst-time 100ms idle-time 200ms rate 50k} {$traffic set $name $value}
    set agent [$ns create-connection CBR/UDP $a Null $b 2]
    $agent attach-traffic $traffic
    $ns at 0.2 "$agent start"
}

set ftp [[$ns create-connection TCP $a TCPSink $b 3] attach-source FTP]
$ftp set maxpkts_ 15
$ns at 0.3 "$ftp start"
$ns at 1.2 "$ftp producemore 4"

set telnet [[$ns create-connection TCP $a TCPSink $b 4] attach-source Telnet]
$telnet set interval_ 0.1
$ns at 0.3 "$telnet start"

set tcp [$ns create-connection TCP $a TCPSink $b 5]
$tcp proc done {} {puts "done at [$::ns now]"}
set ftp [$tcp attach-app FTP]
$ns at 0.4 "$ftp produce 6"
$ns at 0.9 "$ftp send 4500"
$ns at 1.4 "$ftp start"
$ns at 1.6 "$ftp stop"

$ns at 2.5 "$ns flush-trace; exit 0"
$ns run
