# Mobile IP over links: the host's link to its home agent fails, and later comes back.
set ns [new Simulator]
$ns trace-all [open out.tr w]
set server [$ns node]
Simulator set node_factory_ Node/MIPBS
set home [$ns node]
set foreign [$ns node]
Simulator set node_factory_ Node/MIPMH
set host [$ns node]
[$host set regagent_] set home_agent_ [$home id]
foreach station [list $home $foreign] delay {3ms 20ms} {
    $ns duplex-link $server $station 1Mb 5ms DropTail
    $ns duplex-link $station $host 1Mb $delay DropTail
    [$station set regagent_] add-ads-bcast-link [$ns link $station $host]
    [$host set regagent_] add-sol-bcast-link [$ns link $host $station]
}
$ns rtmodel-at 0.01 down $host $foreign
$ns rtmodel-at 3 down $host $home
$ns rtmodel-at 5.5 up $host $foreign
$ns rtmodel-at 9 down $host $foreign
$ns rtmodel-at 9 up $host $home

set cbr [new Application/Traffic/CBR]
$cbr set interval_ 0.1
$cbr attach-agent [$ns create-connection UDP $server Null $host 1]
$ns at 1 "$cbr start"
$ns at 13 "$ns flush-trace; exit 0"
$ns run
