# error: mean_pktsize_ at least 1
set queue [new Queue/RED]
$queue set mean_pktsize_ 0 ;# <--
