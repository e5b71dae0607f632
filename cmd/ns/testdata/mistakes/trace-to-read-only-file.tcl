# error: writing
set ns [new Simulator]
$ns trace-all [open [info script]] ;# <--
