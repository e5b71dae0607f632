# Nodes for scripts older than node-config. These keep their settings in the globals
# opt(), chan, prop, topo and tracefd, and find their nodes in node_().

proc equip-mobile-node {id node} {
	global opt
	set ::ns_ [Simulator instance]
	set ::node_($id) $node
	$node random-motion 0
	$node topography $::topo
	if {[info exists opt(energy)]} { $node addenergymodel [new $opt(energy) $node 1000 0.5 0.2] }
	$node nodetrace $::tracefd
	$node add-interface $::chan $::prop $opt(ll) $opt(mac) $opt(ifq) $opt(ifqlen) $opt(netif) $opt(ant) $::topo "" "" ""
	return $node
}

Class Node/MobileNode/BaseStationNode -superclass Node/MobileNode

# ns-2.35 has withdrawn this proc, and ends the run in this way.
proc create-base-station-node {address} {
	puts "Method create-base-station-node is now obsolete. Use methods in ~ns/tcl/test/test-suite-WLtutorial.tcl to create base-station nodes\n\n"
	puts stderr "ns: make a base station with `\$ns node-config -wiredRouting ON` and `\$ns node $address`"
	exit 0
}
