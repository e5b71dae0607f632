# Round-trip time between London and Sydney over one orbit of a Walker delta constellation.

set ns [new Simulator]
HandoffManager/Term set elevation_mask_ 15
SatRouteObject set data_driven_computation_ true

set satellites [$ns walker-constellation delta -planes 12 -perPlane 12 -phasing 1 -altitude 1200 -inclination 55]
set first [lindex $satellites 0]

# A terminal may start on any satellite: its first handoff finds one that is in sight.
$ns node-config -satNodeType terminal
foreach {city latitude longitude} {london 51.5 -0.1  sydney -33.9 151.2} {
    set terminal($city) [$ns node]
    $terminal($city) set-position $latitude $longitude
    $terminal($city) add-gsl polar LL/Sat Queue/DropTail 50 Mac/Sat 10Mb Phy/Sat [$first set downlink_] [$first set uplink_]
}
[new SatRouteObject] compute_routes

Agent/Ping instproc recv {from milliseconds} {
    puts [format "%5.1f min  %5.1f ms" [expr {[$::ns now] / 60}] $milliseconds]
}
set ping [$ns create-connection Ping $terminal(london) Ping $terminal(sydney) 0]
for {set time 1} {$time < [$first period]} {incr time 300} {
    $ns at $time "$ping send"
}
$ns at [$first period] "exit 0"
$ns run
