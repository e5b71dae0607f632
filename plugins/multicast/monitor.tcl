# Counts the packets in transit on many links at once (manual section 31.1.1).

Class McastMonitor

McastMonitor instproc init {} {
    $self next
    $self set period_ 0.03
    $self set file_ stdout
}

McastMonitor instproc attach channel {$self set file_ $channel}
McastMonitor instproc trace-topo {} {$self trace-links [[Simulator instance] all-links-list]}

McastMonitor instproc trace-links links {
    foreach link $links {
        if {[$link info class] eq "Vlink"} {error "a McastMonitor cannot watch a LAN; give trace-links the other links"}
        [$self set pktmon_($link) [new PktInTranMonitor]] attach-link $link
    }
}

McastMonitor instproc filter {header field value} {
    foreach {_ monitor} [$self array get pktmon_] {$monitor filter $header $field $value}
}

McastMonitor instproc pktintran {} {
    tcl::mathop::+ {*}[lmap {link monitor} [$self array get pktmon_] {
        expr {[$link up?] eq "up" ? [$monitor pktintran] : 0}
    }]
}

McastMonitor instproc print-trace {} {
    set ns [Simulator instance]
    if {[$self set period_] <= 0} {error "a McastMonitor's period_ must be above 0"}
    puts [$self set file_] "[$ns now] [$self pktintran]"
    $ns after [$self set period_] [list $self print-trace]
}
