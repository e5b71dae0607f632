# warning: Mb ignored
set wire [new DelayLink]
$wire set bandwidth_ 10 Mb ;# <--
