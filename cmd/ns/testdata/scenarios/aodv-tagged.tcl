# AODV in the tagged trace format.
set ns [new Simulator]
$ns use-taggedtrace
lassign {AODV Queue/DropTail/PriQueue 13 8 550 15} routing queue seed count side stop
source [file dirname [info script]]/roaming.inc
