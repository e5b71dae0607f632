# TCP features that a random mix does not reach, one connection each.
set ns [new Simulator]
Trace set show_tcphdr_ 1
set trace [open out.tr w]
set nam [open out.nam w]
$ns trace-all $trace
$ns namtrace-all $nam
$ns eventtrace-all

set flow 0
proc connection {variant sinkClass drops args} {
    global ns trace flow to sink loss
    set from [$ns node]
    set to [$ns node]
    $ns duplex-link $from $to 10Mb 30ms DropTail
    $ns queue-limit $from $to 200
    set loss [new ErrorModel/List]
    $loss droplist $drops
    $ns link-lossmodel $loss $from $to
    lassign [$ns create-connection-list $variant $from $sinkClass $to [incr flow]] tcp sink
    foreach {name value} $args { $tcp set $name $value }
    $tcp attach $trace
    foreach name {cwnd_ ssthresh_ rtt_ nrexmitbytes_} { $tcp trace $name }
    $ns at 0.1 "$tcp advance 150"
    return $tcp
}

# A sender that gives up after three SYNs.
connection TCP TCPSink {0 1 2 3} max_connects_ 3 rtxcur_init_ 0.2
# A second loss while the first is being repaired, told by its timestamp.
connection TCP/Newreno TCPSink {20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 48} timestamps_ true bugFix_ts_ true
# A tick so fine that differences of round trips overflow 16 bits.
connection TCP/Reno TCPSink/DelAck 40 tcpTick_ 0.000001

# One connection starts from another's window; another is reset with data in flight.
set first [connection TCP/Sack1 TCPSink/Sack1 30]
set second [connection TCP/Sack1 TCPSink/Sack1 999]
$ns at 0.3 "$second persist $first"
set again [connection TCP/Newreno TCPSink/DelAck 999]
$ns at 0.4 "$again reset; $sink reset; $again advance 20"

set shown [connection TCP/Reno TCPSink 12 nam_tracevar_ true]
$ns add-agent-trace $shown shown

# Quick-Start is approved where no hop lowers the TTL, and refused elsewhere.
Agent/TCPSink set qs_enabled_ true
foreach {variant drops options} {
    TCP 9 {} TCP/Reno 999 {overhead_ 0.001} TCP/Newreno 9 {} TCP/Sack1 9 {} TCP/Sack1 9 {tcp_qs_recovery_ false qs_request_mode_ 0}
} {
    connection $variant TCPSink/Sack1 $drops qs_enabled_ true rate_request_ 400 print_request_ true window_ 100 {*}$options
    $loss target [$to entry]
}
connection TCP/Newreno TCPSink 999 qs_enabled_ true rate_request_ 400

$ns at 8 { $ns flush-trace; close $trace; close $nam; exit 0 }
$ns run
