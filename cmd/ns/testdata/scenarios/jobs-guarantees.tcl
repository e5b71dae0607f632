# JoBS under each kind of guarantee, between a random Marker and a Demarker.
set ns [new Simulator]
$ns trace-all [open out.tr w]
foreach {name value} {drop_front_ 0 trace_hop_ 0 adc_resolution_type_ 0 shared_buffer_ 1 mean_pkt_size_ 4000} {Queue/JoBS set $name $value}
foreach class {1 2 3 4} {
    Queue/Marker set marker_arrvs${class}_ 0
    Queue/Demarker set demarker_arrvs${class}_ 0
}

set none {-1 -1 -1 -1}
foreach {settings rdcs rlcs adcs alcs arcs} [list \
    {}                       {2 2 2 2}  {2 2 2 2}  $none              $none             $none \
    {drop_front_ 1}          {-1 3 3 3} {-1 2 2 2} {0.02 -1 -1 -1}    {0.05 -1 -1 -1}   $none \
    {adc_resolution_type_ 1} {-1 -1 2 2} {2 2 2 2} {0.01 0.03 -1 -1}  {0.1 0.3 -1 -1}   $none \
    {shared_buffer_ 0}       {2 2 2 2}  $none      {0.05 0.1 -1 -1}   $none             {300000 100000 -1 -1}] {
    foreach name {a b c d} {set $name [$ns node]}
    $ns simplex-link $a $b 5Mb 1ms Marker
    $ns simplex-link $b $c 1Mb 1ms JoBS
    $ns simplex-link $c $d 5Mb 1ms Demarker
    set marker [[$ns link $a $b] queue]
    $marker marker_type 2
    $marker marker_frc 0.25 0.25 0.125 0.375
    [set demarker [[$ns link $c $d] queue]] trace-file delay[incr count]

    set queue [[$ns link $b $c] queue]
    foreach {name value} [concat limit_ 32 $settings] {$queue set $name $value}
    foreach kind {rdcs rlcs adcs alcs arcs} {$queue init-$kind {*}[set $kind]}
    $queue link [[$ns link $b $c] link]
    $queue trace-file hop$count
    $queue sampling-period $count
    $queue id $count
    $queue initialize

    set source [[$ns create-connection UDP $a Null $d 0] attach-app Traffic/Exponential]
    foreach {name value} {packetSize_ 500 rate_ 1.6Mb idle_time_ 0.1} {$source set $name $value}
    $ns at 0 "$source start"
    $ns at 2.9 "puts \"\[$marker set marker_arrvs2_\] \[$demarker set demarker_arrvs2_\]\""
}
$ns at 1 "$marker init-seed 77"
$ns at 3 "$ns flush-trace; exit 0"
$ns run
