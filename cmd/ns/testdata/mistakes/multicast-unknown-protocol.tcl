# error: "PIM" CtrMcast DM BST
set ns [new Simulator -multicast on]
$ns node
$ns mrtproto PIM ;# <--
