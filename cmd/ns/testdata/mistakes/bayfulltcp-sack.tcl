# error: Agent/TCP/FullTcp/Sack
set ns [new Simulator]
new Agent/TCP/BayFullTcp/Sack ;# <--
