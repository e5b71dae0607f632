# Satellite links as the Simulator's static routing sees them (manual section 17.2.6).

# Stands in the Simulator's link_ array for one way between two satellite nodes.
Class Connector/RoutingHelper -superclass Connector
Connector/RoutingHelper instproc up? {} { $self set up_ }
Connector/RoutingHelper instproc cost? {} { $self set cost_ }
Connector/RoutingHelper instproc head {} { $self set head_ }
Connector/RoutingHelper instproc queue {} { $self set queue_ }
Connector/RoutingHelper instproc dump-nam-queueconfig {} { return 0 }

Simulator instproc sat_link_up {from to cost head queue} {
	$self instvar link_
	if {![info exists link_($from:$to)]} {set link_($from:$to) [new Connector/RoutingHelper]}
	set link $link_($from:$to)
	if {![$link info class Connector/RoutingHelper]} {
		error "nodes $from and $to are joined by both a wired link and a satellite link; routing can use only one"
	}
	$link set up_ up
	$link set cost_ $cost
	$link set head_ $head
	$link set queue_ $queue
	$link target $head
}

Simulator instproc sat_link_destroy {from to} {
	$self instvar link_
	if {[info exists link_($from:$to)]} {
		delete $link_($from:$to)
		unset link_($from:$to)
	} else {
		# ns-2 prints this on standard output.
		puts "Warning: trying to delete a link_ link_($from:$to) that doesn't exist at [$self now]"
	}
}

# `$ns rtproto Dummy` leaves all routing to SatRouteObject.
Class Agent/rtProto/Dummy -superclass Agent/rtProto
Agent/rtProto/Dummy proc init-all args {}
