# error: time never advances again
set ns [new Simulator]
proc again {} { $::ns at [$::ns now] again } ;# <--
$ns at 1 again
$ns run
