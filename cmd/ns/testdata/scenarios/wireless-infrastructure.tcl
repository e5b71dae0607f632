# Two access points relay for their clients, and one client is handed over.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
Mac/802_11 set RTSThreshold_ 2000
set-up 5 900
place 200 200  600 200  150 250  250 150  650 250
foreach i {0 1} { [$node($i) getMac 0] ap $i }
[$node(2) getMac 0] ScanType PASSIVE
$ns at 0.2 "[$node(3) getMac 0] ScanType ACTIVE"
$ns at 0.3 "[$node(4) getMac 0] ScanType ACTIVE"
$ns at 0.01 "$node(1) setdest 430 200 900"
datagrams 3 2 300 0.1 0.6
datagrams 2 4 300 0.2 0.65
$ns at 1 "$node(3) setdest 640 160 500"
run-until 3
