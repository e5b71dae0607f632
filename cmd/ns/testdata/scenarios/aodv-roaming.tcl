# AODV's discoveries, errors and local repairs, in the old trace format.
set ns [new Simulator]
lassign {AODV Queue/DropTail/PriQueue 11 16 750 30} routing queue seed count side stop
source [file dirname [info script]]/roaming.inc
