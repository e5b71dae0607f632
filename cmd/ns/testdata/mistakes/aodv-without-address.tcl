# error: address node-config
set ns [new Simulator]
new Agent/AODV ;# <--
