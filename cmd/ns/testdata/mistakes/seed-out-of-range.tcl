# error: seed 2147483646
$defaultRNG seed -3 ;# <--
