# warning: nothing reads patched_ Agent/TCP
Agent/TCP set patched_ 1 ;# <--
set ns [new Simulator]
new Agent/TCP
