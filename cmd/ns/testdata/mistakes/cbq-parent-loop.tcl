# error: CBQClass ancestor tree
set first [new CBQClass]
set second [new CBQClass]
$first parent $second
$second parent $first ;# <--
