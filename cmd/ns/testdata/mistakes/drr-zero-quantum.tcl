# error: quantum_ at least 1
set queue [new Queue/DRR]
$queue quantum 0 ;# <--
