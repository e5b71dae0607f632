# The ways to open and close a two-way connection, and BayFullTcp's transfers.
set ns [new Simulator]
Trace set show_tcphdr_ 1
set out [open out.tr w]
$ns trace-all $out
Agent/TCP/FullTcp instproc done {} {puts "[$self set fid_] done at [$::ns now]"}
Agent/TCP/FullTcp instproc done_data {} {puts "[$self set fid_] acknowledged at [$::ns now]"}
Class Reader -superclass Application
Reader instproc recv {bytes} {puts "[[$self agent] set fid_] read $bytes"}

# connect sets client and server, and loses the packets with these places in the client's direction.
proc connect {class losses args} {
    global ns client server flow
    foreach name {a b} {set $name [$ns node]}
    $ns duplex-link $a $b 1Mb 10ms DropTail
    set model [new ErrorModel/List]
    $model droplist $losses
    $model drop-target [new Agent/Null]
    $ns link-lossmodel $model $a $b
    lassign [$ns create-connection-list TCP/$class $a TCP/$class $b [incr flow]] client server
    foreach end [list $client $server] {
        foreach {name value} $args {$end set $name $value}
        set reader [new Reader]
        $reader attach-agent $end
        $reader start
    }
}

connect FullTcp 0
$server listen
$ns at 0 "$client sendmsg 2000 DAT_EOF"
$ns at 4 "$client sendmsg 100 MSG_EOF"

connect FullTcp 6 halfclose_ true nodelay_ true
$server listen
$ns at 0 "$client send 1200"
$ns at 1 "$client close; $server send 3000"
$ns at 3 "$server close"

connect FullTcp 99 data_on_syn_ true iss_ 1000 delay_growth_ false
$ns at 0 "$client send 3000; $server send 3000"
$ns at 4 "$client close; $server close"

connect BayFullTcp {4 9} segsperack_ 2
set fetcher [new Agent/BayTcpApp/FtpClient]
set files [new Agent/BayTcpApp/FtpServer]
$files file_size 30000
$server attach-application $fetcher
$fetcher tcp $server
$client attach-application $files
$client listen
$client attach $out
foreach name {ack_ ssthresh_ t_seqno_} {$ns at 0 "$client trace $name"}
$ns at 0.1 "$fetcher start"
$ns at 2 "$fetcher stop"

$ns at 8 "$ns flush-trace; exit 0"
$ns run
