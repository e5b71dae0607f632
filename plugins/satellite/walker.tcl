# Walker's constellations ("Satellite constellations", J. British Interplanetary Society 37, 1984).

# Makes the satellites and their grid of links, and returns the nodes plane by plane.
Simulator instproc walker-constellation {pattern args} {
	if {$pattern ni {star delta}} {error "the pattern of a Walker constellation is star or delta, not \"$pattern\""}
	array set option [$self walker-options $args]
	set planes $option(-planes)
	set perPlane $option(-perPlane)
	set total [expr {$planes * $perPlane}]
	set spread [expr {$pattern eq "star" ? 180.0 : 360.0}]

	foreach {name variable value} {
		llType llType_ LL/Sat  ifqType ifqType_ Queue/DropTail  ifqLen ifqlen_ 50  macType macType_ Mac/Sat
		phyType phyType_ Phy/Sat  channelType channelType_ Channel/Sat  downlinkBW downlinkBW_ 10Mb
	} {
		if {[catch {$self set $variable}]} {$self $name $value}
	}
	$self node-config -satNodeType polar
	set nodes {}
	for {set plane 0} {$plane < $planes} {incr plane} {
		set longitude [expr {$spread * $plane / $planes}]
		if {$longitude > 180} {set longitude [expr {$longitude - 360}]}
		for {set slot 0} {$slot < $perPlane} {incr slot} {
			set alpha [expr {360.0 * (($slot * $planes + $option(-phasing) * $plane) % $total) / $total}]
			lappend nodes [set node [$self node]]
			$node set-position $option(-altitude) $option(-inclination) $longitude $alpha [expr {$plane + 1}]
		}
	}
	# The first and last planes of a star move in opposite directions, so they are not joined.
	set closed [expr {$pattern eq "delta" && $planes > 2}]
	$self walker-grid $nodes $perPlane $closed $option(-phasing) [list $option(-islBW) [$self set ifqType_] [$self set ifqlen_]]
	return $nodes
}

Simulator instproc walker-options {given} {
	set names {-planes -perPlane -altitude -inclination -phasing -islBW}
	if {[llength $given] % 2} {error "walker-constellation: the option [lindex $given end] has no value"}
	array set option [list -phasing 0 -islBW 100Mb {*}$given]
	foreach {name value} $given {
		if {$name ni $names} {error "walker-constellation has no option $name; it takes [join $names {, }]"}
	}
	foreach name $names {
		if {![info exists option($name)]} {error "walker-constellation needs the option $name"}
	}
	foreach {name least} {-planes 1 -perPlane 1 -phasing 0} {
		if {![string is integer -strict $option($name)] || $option($name) < $least} {
			error "walker-constellation: $name must be a whole number of at least $least, not \"$option($name)\""
		}
	}
	if {$option(-phasing) >= $option(-planes)} {error "walker-constellation: -phasing must be less than -planes"}
	array get option
}

# Joins each satellite to the one ahead of it, and to its neighbour in the next plane.
Simulator instproc walker-grid {nodes perPlane closed phasing linkArgs} {
	set index 0
	foreach node $nodes {
		set slot [expr {$index % $perPlane}]
		set ahead [lindex $nodes [expr {$index - $slot + ($slot + 1) % $perPlane}]]
		$ahead set_next $node
		if {$slot + 1 < $perPlane || $perPlane > 2} {$self add-isl intraplane $node $ahead {*}$linkArgs}
		set beside [lindex $nodes [expr {$index + $perPlane}]]
		if {$beside eq "" && $closed} {set beside [lindex $nodes [expr {($slot + $phasing) % $perPlane}]]}
		if {$beside ne ""} {$self add-isl interplane $node $beside {*}$linkArgs}
		incr index
	}
}
