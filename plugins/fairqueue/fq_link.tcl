# A link that sorts packets by flow ID into queues, which its Queue/FQ serves.

Class FQLink -superclass SimpleLink
Class Classifier/Hash/Fid/FQ -superclass Classifier/Hash/Fid

FQLink set queueManagement_ DropTail

FQLink instproc init {from to bandwidth delay queue} {
    $self next $from $to $bandwidth $delay $queue
    $queue set secsPerByte_ [expr {8.0 / [[$self link] set bandwidth_]}]
    $self set nactive_ 0
    set flows [$self set classifier_ [new Classifier/Hash/Fid/FQ 33]]
    $flows set fq_ $self
    [$self set head_] target $flows
}

Classifier/Hash/Fid/FQ instproc unknown-flow {source destination flow} {
    [$self set fq_] new-flow $source $destination $flow
}

FQLink instproc new-flow {source destination flow} {
    $self instvar classifier_ queue_ drpT_ drophead_ nactive_
    set own [new Queue/[FQLink set queueManagement_]]
    $own target $queue_
    # As in ns-2, on a traced link its drops go straight to the trace.
    $own drop-target [expr {[info exists drpT_] ? $drpT_ : $drophead_}]
    $queue_ install $flow $own
    $classifier_ set-hash auto $source $destination $flow [$classifier_ installNext $own]
    incr nactive_
}

Simulator instproc make-FQ-link {from to bandwidth delay} {
    new FQLink $from $to $bandwidth $delay [new Queue/FQ]
}
