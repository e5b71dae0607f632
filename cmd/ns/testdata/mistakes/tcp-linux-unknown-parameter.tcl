# error: "delta" alpha, beta, gamma
set ns [new Simulator]
set tcp [new Agent/TCP/Linux]
$tcp set_ca_param vegas delta 1 ;# <--
