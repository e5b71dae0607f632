# TDMA, whose radios sleep outside their slots.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
set-up 4 500 -macType Mac/Tdma -energyModel EnergyModel -initialEnergy 10 \
    -idlePower 0.5 -sleepPower 0.01 -transitionPower 0.2 -transitionTime 0.001
place 100 100  200 100  300 100  200 250
datagrams 0 1 500 0.02 0.1
transfer 3 2 0.2
run-until 1
