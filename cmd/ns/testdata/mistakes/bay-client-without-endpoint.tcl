# error: FtpClient tcp
set ns [new Simulator]
set client [new Agent/BayTcpApp/FtpClient] ;# <--
$client start
$ns run
