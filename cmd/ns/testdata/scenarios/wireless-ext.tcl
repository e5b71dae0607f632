# 802.11Ext with capture, periodic broadcasts in several modulations, and unicast with RTS.
set ns [new Simulator]
source [file dirname [info script]]/wireless.inc
Phy/WirelessPhyExt set DataCaptureSwitch_ 1
Mac/802_11Ext set RTSThreshold_ 400
set-up 6 900 -macType Mac/802_11Ext -phyType Phy/WirelessPhyExt -phyTrace ON
place 10 10  60 10  260 10  420 30  500 10  880 10
for {set i 0} {$i < 6} {incr i} {
    set agent [new Agent/PBC]
    $ns attach-agent $node($i) $agent
    $agent set payloadSize 900
    $agent set modulationScheme [expr {$i % 4}]
    $agent set periodicBroadcastInterval 0.01
    $agent set periodicBroadcastVariance 0.005
    $agent PeriodicBroadcast ON
    $ns at 0.1$i "$agent unicast [expr {($i + 1) % 6}]"
}
transfer 3 4 0.2
run-until 0.35
