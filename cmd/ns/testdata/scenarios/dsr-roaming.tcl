# DSR's discoveries, flows, salvaging and errors, in the old trace format.
set ns [new Simulator]
lassign {DSR CMUPriQueue 15 20 800 40} routing queue seed count side stop
source [file dirname [info script]]/roaming.inc
