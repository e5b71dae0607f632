# error: "bbr" cubic, highspeed, westwood
set ns [new Simulator]
set tcp [new Agent/TCP/Linux]
$tcp select_ca bbr ;# <--
