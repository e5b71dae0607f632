# How bound variables read numbers and units, and where their defaults come from.
set ns [new Simulator]
set wire [new DelayLink]
foreach text {1.5 10Ms 10ms 10us 10ns 10ps 10m 10k 1MB 1mb 1Gb 1gB 1B 1kB "1 Mb" 1Tb 1e3k 1Mbps 1MBps 1min .5e-1} {
    $wire set delay_ $text
    $wire set bandwidth_ $text
    puts "$text: [$wire set delay_] [$wire set bandwidth_]"
}
set queue [new Queue/DropTail]
foreach text {1.5 0x10 010 1e3 12abc} {
    $queue set limit_ $text
    puts "$text: [$queue set limit_]"
}
foreach text {1 0 true false t T yes on -1 0.5 01} {
    $queue set drop_front_ $text
    puts "$text: [$queue set drop_front_]"
}
Queue set limit_ 7
Class Short -superclass Queue/DropTail
Short instproc grow {} { $self instvar limit_; incr limit_ 2 }
set short [new Short]
$short grow
Short set limit_ 3
puts "[$short set limit_] [[new Short] set limit_] [[new Queue/DropTail] set limit_]"
