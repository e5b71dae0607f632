# warning: put puts
put hello ;# <--
