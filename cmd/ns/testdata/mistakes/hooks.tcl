# prints: configured made=3 linked=2 ran
set ns [new Simulator]
foreach name {a b c} {set $name [$ns node]}
$ns duplex-link $a $b 1Mb 10ms DropTail
proc note {args} {puts [join $args =]}
Simulator instproc kind {name} {$self set node_maker_ make-$name}
Simulator instproc make-plain {} {
    set node [new Node]
    $self add-node $node [$node id]
    return $node
}
Simulator instproc make-Short-link {from to bandwidth delay} {
    new SimpleLink $from $to $bandwidth 0 [new Queue/DropTail]
}
$ns add-hook node-config {note configured}
$ns add-hook node {apply {node {note made [$node id]}}}
$ns add-hook link {apply {link {note linked [$link id]}}}
$ns add-hook run {note ran}
$ns node-config -kind plain
$ns simplex-link $a [$ns node] 1Mb 1ms Short
$ns run
