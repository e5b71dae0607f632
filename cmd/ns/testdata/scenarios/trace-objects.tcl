# Trace formats, callbacks, and the chain of a traced link.
set ns [new Simulator]
for {set i 0} {$i < 4} {incr i} { set n($i) [$ns node] }
$ns duplex-link $n(0) $n(1) 2Mb 2ms DropTail
$ns duplex-link $n(1) $n(2) 0.2Mb 10ms DropTail
$ns duplex-link $n(2) $n(3) 2Mb 1ms DropTail
$ns queue-limit $n(1) $n(2) 3

set plain [open plain.tr w]
$ns trace-queue $n(0) $n(1) $plain
$ns namtrace-queue $n(0) $n(1) [open shared.nam w]
$ns namtrace-queue $n(1) $n(0) [open alone.nam w]
$ns drop-trace $n(1) $n(2) [$ns create-trace Drop [open drops.tr w] $n(1) 99]
Trace set show_tcphdr_ 1
$ns trace-queue $n(2) $n(1) [open headers.tr w]
Trace set show_tcphdr_ 0
proc heard {line} { puts "heard <$line>" }
[$ns link $n(3) $n(2)] trace-callback $ns heard
$ns use-taggedtrace
$ns trace-queue $n(2) $n(3) [open tagged.tr w]

set link [$ns link $n(0) $n(1)]
for {set part [$link head]} {$part != [$n(1) entry]} {set part [$part target]} { puts [$part info class] }
puts [[[$link set drophead_] target] info class]

set tcp [$ns create-connection TCP $n(0) TCPSink $n(3) 7]
set variables [new Trace/Var]
$variables attach [open variables.tr w]
$tcp trace cwnd_ $variables
$ns at 0.00005 "[$tcp attach-app FTP] start"
set enque [$link set enqT_]
$ns at 0.3 "$enque set show_tcphdr_ 1; $enque annotate {a remark}; $enque format note {\$src_} {\$dst_} {two words}"
$ns at 0.6 "$enque detach; [$link set rcvT_] ntrace {v -t 0.6 by hand}"
$ns at 1.5 "$ns flush-trace; exit 0"
$ns run
