# Each error model on a link of its own, with the same traffic.
set ns [new Simulator]
$ns trace-all [open out.tr w]

proc lossy {model {how lossmodel}} {
    global ns flows
    foreach name {a b} {set $name [$ns node]}
    $ns duplex-link $a $b 1Mb 3ms DropTail
    if {$how eq "lossmodel"} {$model drop-target [new Agent/Null]}
    $ns $how $model $a $b
    set agent [$ns create-connection UDP $a Null $b [incr flows]]
    set source [$agent attach-app Traffic/CBR]
    $source set interval_ 0.02
    $ns at 0.05 "$source start"
    return $model
}
proc model {class unit args} {
    set model [new $class]
    $model unit $unit
    foreach {name value} $args {$model set $name $value}
    return $model
}
proc exponential {mean} {
    set variable [new RandomVariable/Exponential]
    $variable set avg_ $mean
    return $variable
}

lossy [model ErrorModel pkt rate_ 0.1]
[lossy [model ErrorModel byte rate_ 0.001] link-lossmodel] ranvar [new RandomVariable/Uniform]
lossy [model ErrorModel pkt rate_ 0.2 markecn_ true] link-lossmodel
lossy [model ErrorModel pkt rate_ 0.03 delay_pkt_ true delay_ 0.03]
set bits [lossy [model ErrorModel bit rate_ 0.001]]
$bits datapktsize 210
$bits cntrlpktsize 40
lossy [new ErrorModel/Uniform 0.15 pkt]
[lossy [model ErrorModel/List pkt]] droplist {3 4 9 20}
[lossy [model ErrorModel/List byte]] droplist {500 4000}
lossy [model ErrorModel/Periodic pkt period_ 10 offset_ 4 burstlen_ 2] link-lossmodel
lossy [model ErrorModel/Periodic time period_ 0.3 offset_ 0.2 burstlen_ 0.05]
[lossy [new SelectErrorModel]] drop-packet 2 5 1
lossy [new ErrorModel/TwoState [exponential 6] [exponential 2] pkt]
lossy [new ErrorModel/TwoStateMarkov {0.3 0.1} time]
lossy [new ErrorModel/ComplexTwoStateMarkov {0.2 0.3 0.05 0.08} time]
foreach stepping {pkt time} {
    set states [list [new ErrorModel/Uniform 0 pkt] [new ErrorModel/Uniform 0.7 pkt]]
    lossy [new ErrorModel/MultiState $states {0.2 0.1} {{0.7 0.3} {0.4 0.6}} pkt $stepping 2 [lindex $states 0]]
}

set runs [open runs.txt w]
puts $runs "4 2\n7 1\n20 5"
close $runs
lossy [new ErrorModel/Trace runs.txt]

set module [lossy [new ErrorModule Fid]]
$module insert [set own [model ErrorModel/Periodic pkt period_ 7]]
$module bind $own $flows
$module default pass

$ns at 2 "$ns flush-trace; exit 0"
$ns run
