# error: deleted
set ns [new Simulator]
set first [new Connector]
set second [new Connector]
delete $second
$first target $second ;# <--
