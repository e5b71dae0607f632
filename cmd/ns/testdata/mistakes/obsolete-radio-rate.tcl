# warning: nothing reads Rb_
Phy/WirelessPhy set Rb_ 11e6 ;# <--
