# A link that sorts packets into CBQ classes, which its Queue/CBQ serves.

Class CBQLink -superclass SimpleLink

CBQLink instproc init {from to bandwidth delay queue {classifier ""} {wire DelayLink}} {
    if {$classifier eq ""} {
        set classifier [new Classifier/Hash/Fid 33]
    }
    $self next $from $to $bandwidth $delay $queue $wire
    [$self set head_] target [$self set classifier_ $classifier]
    $queue link [$self link]
    $queue algorithm [$queue set algorithm_ [Queue/CBQ set algorithm_]]
}

CBQLink instproc classifier {} {$self set classifier_}

# Gives a class the packets of one flow ID, or of a range of them.
CBQLink instproc bind {member first {last ""}} {
    set flows [$self classifier]
    for {set flow $first} {$flow <= ($last eq "" ? $first : $last)} {incr flow} {
        $flows set-hash auto 0 0 $flow [$flows installNext $member]
    }
}

# Adds a class. A leaf's queue gets a monitor, from which CBQ learns its backlog.
CBQLink instproc insert {member args} {
    set monitor [expr {[llength $args] ? [lindex $args 0] : [new QueueMonitor]}]
    set own [$member qdisc]
    if {$own ne ""} {
        $member qmon $monitor
        $member target [$self snoop In $monitor $own]
        $own target [$self snoop Out $monitor [$self queue]]
        $own drop-target [$self snoop Drop $monitor [$self set drophead_]]
    }
    if {[catch {$member set maxidle_} maxidle]} {
        error "CBQClass $member is not set up; call its setparams before `\$link insert`"
    }
    if {$maxidle eq "auto"} {
        $member automaxidle [[$self link] set bandwidth_] [[$self queue] set maxpkt_]
    }
    $member maxidle [$member set maxidle_]
    [$self queue] insert-class $member
}

CBQLink instproc snoop {event monitor target} {
    set snoop [new SnoopQueue/$event]
    $snoop set-monitor $monitor
    $snoop target $target
    return $snoop
}

Simulator instproc make-CBQ-link {from to bandwidth delay {classifier ""}} {
    new CBQLink $from $to $bandwidth $delay [new Queue/CBQ] $classifier
}

Simulator instproc make-CBQ/WRR-link {from to bandwidth delay {classifier ""}} {
    new CBQLink $from $to $bandwidth $delay [new Queue/CBQ/WRR] $classifier
}
