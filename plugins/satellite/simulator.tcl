# Making satellite nodes and the links between them (manual section 17.2).

Simulator instproc satNodeType {type} {
	$self instvar node_maker_ other_node_maker_
	$self set satNodeType_ $type
	if {[info exists node_maker_] && $node_maker_ ne "make-satellite-node"} {set other_node_maker_ $node_maker_}
	set node_maker_ make-satellite-node
}

Simulator instproc downlinkBW {bandwidth} { $self set downlinkBW_ $bandwidth }

# A script goes back to other kinds of node with `$ns unset satNodeType_`.
Simulator instproc make-satellite-node args {
	$self instvar satNodeType_ other_node_maker_ wiredRouting_
	if {[info exists satNodeType_]} {
		if {[info exists wiredRouting_] && $wiredRouting_ eq "ON"} {SatRouteObject set wiredRouting_ true}
		return [$self create-satnode]
	}
	if {[info exists other_node_maker_] && $other_node_maker_ ne ""} {return [$self $other_node_maker_ {*}$args]}
	set node [new [Simulator set node_factory_] {*}$args]
	$self add-node $node [$node id]
	return $node
}

Simulator instproc create-satnode {} {
	set node [$self newsatnode]
	switch -- [$node set kind_] {
		polar - geo {
			set layers [$self satellite-options llType_ ifqType_ ifqlen_ macType_ downlinkBW_ phyType_]
			$self add-first-links $node gsl $layers {*}[$self satellite-options channelType_]
		}
		geo-repeater {$self add-first-links $node gsl-repeater {} {*}[$self satellite-options channelType_]}
	}
	return $node
}

Simulator instproc satellite-options args {
	lmap variable $args {
		if {[catch {$self set $variable} value]} {
			error "a satellite needs the option -[string map {len_ Len _ {}} $variable] of node-config"
		}
		set value
	}
}

Simulator instproc newsatnode {{type ""}} {
	if {$type eq ""} {set type [$self set satNodeType_]}
	set kind [string tolower $type 0]
	if {$kind ni {polar geo geo-repeater terminal}} {
		error "there is no satNodeType \"$type\"; it must be polar, geo, geo-repeater or terminal"
	}
	set node [new Node/SatNode]
	$node set kind_ $kind
	if {$kind ne "geo-repeater"} {$node create-ragent}
	$self add-node $node [$node id]
	return $node
}

Simulator instproc add-first-links {node type layers channelClass} {
	$node set_downlink $channelClass
	$node set_uplink $channelClass
	if {$type eq "gsl-repeater"} {
		$node set kind_ geo-repeater
		$node add-repeater $channelClass
	} else {
		$node add-interface $type {*}$layers
	}
	$node attach-to-outlink [$node set downlink_]
	$node attach-to-inlink [$node set uplink_]
}

Simulator instproc add-isl {type first second bandwidth queueClass limit} {
	set allowed [expr {$type eq "crossseam" ? "polar" : "polar geo"}]
	foreach node [list $first $second] {
		set kind [expr {[$node info class Node/SatNode] ? [$node set kind_] : "wired"}]
		if {$kind ne "" && $kind ni $allowed} {
			error "node [$node id] is a $kind node, but a link of the type $type joins [join $allowed { or }] satellites"
		}
	}
	if {$first eq $second} {error "add-isl cannot join node [$first id] to itself"}
	set layers [list $type LL/Sat $queueClass $limit Mac/Sat $bandwidth Phy/Sat]
	set back [new Channel/Sat]
	set forth [new Channel/Sat]
	$first add-interface {*}$layers $back $forth
	$second add-interface {*}$layers $forth $back
	if {$type eq "crossseam"} {
		# A handoff across the seam needs a spare interface.
		foreach node [list $first $second] {$node add-interface {*}$layers}
	}
}

Simulator instproc trace-all-satlinks {file} {
	$self instvar Node_
	foreach id [array names Node_] {
		if {[$Node_($id) info class Node/SatNode]} {$Node_($id) trace-all-satlinks $file}
	}
}

# The forms from before node-config.

Simulator instproc satnode {type args} {
	set node [$self newsatnode $type]
	$node set-position {*}$args
	return $node
}

Simulator instproc satnode-terminal {latitude longitude} { $self satnode terminal $latitude $longitude }

Simulator instproc satnode-polar {altitude inclination longitude alpha plane layers channelClass} {
	$self add-first-links [set node [$self satnode polar $altitude $inclination $longitude $alpha $plane]] gsl $layers $channelClass
	return $node
}

Simulator instproc satnode-geo {longitude layers channelClass} {
	$self add-first-links [set node [$self satnode geo $longitude]] gsl $layers $channelClass
	return $node
}

Simulator instproc satnode-geo-repeater {longitude channelClass} {
	$self add-first-links [set node [$self satnode geo $longitude]] gsl-repeater {} $channelClass
	return $node
}
