# error: beacon period above
set ns [new Simulator]
Simulator set node_factory_ Node/MIPBS
set station [$ns node]
[$station set regagent_] beacon-period 0 ;# <--
