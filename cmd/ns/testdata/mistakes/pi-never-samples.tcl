# error: Queue/PI w_ 170
Queue/PI set w_ 0
set ns [new Simulator]
new Queue/PI ;# <--
