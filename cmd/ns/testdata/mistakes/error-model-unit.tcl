# error: furlong pkt
set ns [new Simulator]
set model [new ErrorModel]
$model unit furlong ;# <--
