# DSDV's periodic and triggered updates, with its own trace lines.
set ns [new Simulator]
Agent/DSDV set perup_ 5
Agent/DSDV set verbose_ 1
Agent/DSDV set trace_wst_ 1
lassign {DSDV Queue/DropTail/PriQueue 14 10 650 90} routing queue seed count side stop
source [file dirname [info script]]/roaming.inc
