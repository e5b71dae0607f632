# Terminals contend for a bent pipe; one of them also loses packets to errors.
set ns [new Simulator]
set trace [open out.tr w]
$ns trace-all $trace
Mac/Sat/UnslottedAloha set send_timeout_ 300ms
Mac/Sat/UnslottedAloha set mean_backoff_ 200ms
Mac/Sat/UnslottedAloha set rtx_limit_ 1

$ns node-config -satNodeType geo-repeater -channelType Channel/Sat
set repeater [$ns node]
$repeater set-position 13
$ns node-config -satNodeType terminal
for {set i 0} {$i < 6} {incr i} {
    set terminal($i) [$ns node]
    $terminal($i) set-position [expr {7.3 * $i}] [expr {20 - 4.1 * $i}]
    $terminal($i) add-gsl geo LL/Sat Queue/DropTail 4 Mac/Sat/UnslottedAloha 64kb Phy/Sat [$repeater set downlink_] [$repeater set uplink_]
}
set errors [new ErrorModel]
$errors unit pkt
$errors set rate_ 0.3
$terminal(2) interface-errormodel $errors
$ns trace-all-satlinks $trace

for {set i 0} {$i < 6} {incr i} {
    set udp [$ns create-connection UDP $terminal($i) Null $terminal([expr {($i + 1) % 6}]) $i]
    set source [$udp attach-app Traffic/CBR]
    $source set packetSize_ [expr {100 + 60 * $i}]
    $source set interval_ 0.5
    $source set random_ 1
    $ns at [expr {0.1 * $i}] "$source start"
}
[new SatRouteObject] compute_routes
$ns at 20 {close $trace; exit 0}
$ns run
