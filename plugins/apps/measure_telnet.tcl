# Recovers tcplib_telnet.txt from what ns-2.35 does. Run it with ns-2:
#
#     ns measure_telnet.tcl > tcplib_telnet.txt
#
# A Telnet source with interval_ 0 waits for the quantile that one uniform draw
# selects. A twin of the default stream foretells each draw, so one source can
# be started at time 0 for every quantile; it sends when the clock shows its value.

set quantiles 10000
set ns [new Simulator]
set twin [new RNG]
$twin seed 1
$defaultRNG seed 1

Class Probe -superclass Application/Telnet
Probe set interval_ 0
Probe instproc resume {} {
    $self stop
    set ::gap([$self set quantile_]) [$::ns now]
}

while {[array size started] < $quantiles} {
    set quantile [expr {int([$twin uniform 0 1] * $quantiles)}]
    if {[info exists started($quantile)]} {
        $defaultRNG uniform 0 1
        continue
    }
    set started($quantile) 1
    set agent [new Agent/UDP]
    $agent target [$ns nullagent]
    set probe [new Probe]
    $probe set quantile_ $quantile
    $probe attach-agent $agent
    $probe start
}
$ns run

for {set i 0} {$i < $quantiles} {incr i} {
    puts -nonewline [format %.15g $gap($i)][expr {$i % 10 == 9 ? "\n" : " "}]
}
