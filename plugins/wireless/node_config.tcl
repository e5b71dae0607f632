# The wireless options of node-config (manual section 5.3), and the making of a mobile node.

Simulator set AgentTrace_ ON
Simulator set RouterTrace_ OFF
Simulator set MacTrace_ OFF
Simulator set PhyTrace_ OFF
Simulator set EotTrace_ OFF
Simulator set MovementTrace_ OFF
Simulator set IMEPFlag_ ""
Simulator set mobile_ip_ 0

Simulator instproc adhocRouting {protocol} {
	lassign [split $protocol @] name version
	$self set routingAgent_ $name
	$self set adhocRouting_ $protocol
	$self set routingVersion_ $version
	$self set node_maker_ make-wireless-node
	$self add-hook node-config [list $self apply-wireless-options]
}
Simulator instproc rtAgentFunction {method} { $self set rtAgentFunction_ $method }
Simulator instproc propType {type} { $self set propType_ $type }
Simulator instproc propInstance {model} { $self set propInstance_ $model }
Simulator instproc antType {type} { $self set antType_ $type }
Simulator instproc channel {channel} { $self set channel_ $channel }
Simulator instproc topoInstance {topography} { $self set topoInstance_ $topography }
Simulator instproc IncomingErrProc {maker} { $self set inerrProc_ $maker }
Simulator instproc OutgoingErrProc {maker} { $self set outerrProc_ $maker }
Simulator instproc FECProc {maker} { $self set FECProc_ $maker }
Simulator instproc toraDebug {switch} { $self set toraDebug_ $switch }
Simulator instproc mobileIP {switch} { Simulator set mobile_ip_ [expr {[$self set mobileIP_ $switch] eq "ON"}] }

Simulator instproc energyModel {type} { $self set energyModel_ $type }
Simulator instproc initialEnergy {joules} { $self set initialEnergy_ $joules }
Simulator instproc txPower {watts} { $self set txPower_ $watts }
Simulator instproc rxPower {watts} { $self set rxPower_ $watts }
Simulator instproc idlePower {watts} { $self set idlePower_ $watts }
Simulator instproc sleepPower {watts} { $self set sleepPower_ $watts }
Simulator instproc sleepTime {seconds} { $self set sleepTime_ $seconds }
Simulator instproc transitionPower {watts} { $self set transitionPower_ $watts }
Simulator instproc transitionTime {seconds} { $self set transitionTime_ $seconds }
Simulator instproc energy-color-change {yellow red} {
	$self set level1_ $yellow
	$self set level2_ $red
}

Simulator instproc trace-switch {option switch} {
	if {[string toupper $switch] ni {OFF 0 NO FALSE} && $switch ne "ON"} {
		$self warn-user "-$option takes ON or OFF, in capitals; as in ns-2, \"$switch\" means OFF"
	}
	return $switch
}
Simulator instproc agentTrace {switch} { Simulator set AgentTrace_ [$self set agentTrace_ [$self trace-switch agentTrace $switch]] }
Simulator instproc routerTrace {switch} { Simulator set RouterTrace_ [$self set routerTrace_ [$self trace-switch routerTrace $switch]] }
Simulator instproc macTrace {switch} { Simulator set MacTrace_ [$self set macTrace_ [$self trace-switch macTrace $switch]] }
Simulator instproc phyTrace {switch} { Simulator set PhyTrace_ [$self set phyTrace_ [$self trace-switch phyTrace $switch]] }
Simulator instproc eotTrace {switch} { Simulator set EotTrace_ [$self set eotTrace_ [$self trace-switch eotTrace $switch]] }
Simulator instproc movementTrace {switch} { Simulator set MovementTrace_ [$self set movementTrace_ [$self trace-switch movementTrace $switch]] }

# As in ns-2, this is empty until node-config has made a node.
Simulator instproc imep-support {} { Simulator set IMEPFlag_ }

Simulator instproc apply-wireless-options {} {
	$self instvar propType_ propInstance_ channelType_ channel_ chan wiredRouting_ node_type_
	if {[info exists propType_] && ![info exists propInstance_]} { set propInstance_ [new $propType_] }
	if {[info exists channel_]} {
		if {[info exists channelType_]} { error "node-config has both -channel and -channelType; keep one" }
		set chan $channel_
	} elseif {[info exists channelType_] && ![info exists chan]} {
		if {[string match _o* $channelType_]} { error "-channelType takes a class; for an object write -channel" }
		set chan [new $channelType_]
	}
	if {![info exists wiredRouting_] || $wiredRouting_ ni {ON OFF}} {
		set node_type_ Mobile
	} elseif {![Simulator set mobile_ip_]} {
		set node_type_ Base
	} else {
		set node_type_ [expr {$wiredRouting_ eq "ON" ? "MIPBS" : "MIPMH"}]
	}
}

Simulator instproc wireless-option {variable {otherwise ""}} {
	$self instvar [list $variable value]
	if {[info exists value]} { return $value }
	return $otherwise
}

Simulator instproc check-wireless-options {} {
	set missing {}
	foreach {variable example} {
		llType_ {-llType LL}
		macType_ {-macType Mac/802_11}
		ifqType_ {-ifqType Queue/DropTail/PriQueue}
		ifqlen_ {-ifqLen 50}
		antType_ {-antType Antenna/OmniAntenna}
		propInstance_ {-propType Propagation/TwoRayGround}
		phyType_ {-phyType Phy/WirelessPhy}
		chan {-channel [new Channel/WirelessChannel]}
		topoInstance_ {-topoInstance $topography}
	} {
		if {[$self wireless-option $variable] eq ""} { lappend missing $example }
	}
	if {[$self wireless-option energyModel_] ne "" && [$self wireless-option initialEnergy_] eq ""} {
		lappend missing {-initialEnergy 100}
	}
	if {[llength $missing] > 0} { error "a wireless node needs more options; add `\$ns node-config [join $missing]`" }
	$self check-wireless-classes
}

# Finds a class of one layer that was given for another.
Simulator instproc check-wireless-classes {} {
	foreach {option family} {llType LL macType Mac phyType Phy antType Antenna} {
		set class [$self set ${option}_]
		set given [lindex [split $class /] 0]
		if {$given ne $family && $given in {LL Mac Phy Antenna Queue Channel Propagation}} {
			error "-$option needs a kind of $family, not $class[$self where-written $class]"
		}
	}
}

Simulator instproc make-wireless-node {args} {
	set node [$self create-wireless-node {*}$args]
	if {[$self wireless-option wiredRouting_] eq "ON"} { $self add-node $node [$node id] }
	return $node
}

Simulator instproc create-wireless-node {args} {
	$self instvar chan propInstance_ llType_ macType_ ifqType_ ifqlen_ phyType_ antType_ topoInstance_
	$self check-wireless-options
	Simulator set IMEPFlag_ OFF
	set node [$self create-node-instance {*}$args]
	set isBaseStation [expr {[$self wireless-option wiredRouting_] eq "ON"}]
	if {$isBaseStation} { $node base-station [AddrParams addr2id [$node node-addr]] }

	set router [$self create-routing-agent $node]
	$node add-interface $chan $propInstance_ $llType_ $macType_ $ifqType_ $ifqlen_ $phyType_ $antType_ $topoInstance_ \
		[$self wireless-option inerrProc_] [$self wireless-option outerrProc_] [$self wireless-option FECProc_]
	if {$router ne ""} {
		$router node $node
		$node attach $router [Node set rtagent_port_]
		if {$isBaseStation} { $node mip-call $router }
	}

	if {[set file [$self get-ns-traceall]] ne ""} {
		$node nodetrace $file
		$node agenttrace $file
	}
	if {[set file [$self get-nam-traceall]] ne ""} { $node namattach $file }
	$self add-energy-model $node
	$node topography $topoInstance_
	return $node
}

Simulator instproc create-node-instance {args} {
	set chooser [string tolower [$self set routingAgent_]]-node-class
	new [expr {[$self has-method $chooser] ? [$self $chooser] : "Node/MobileNode"}] {*}$args
}

Simulator instproc create-routing-agent {node} {
	$self instvar routingAgent_
	set maker [$self wireless-option rtAgentFunction_]
	if {$maker ne ""} { return [$self $maker $node] }
	set maker create-[string tolower $routingAgent_]-agent
	if {[$self has-method $maker]} { return [$self $maker $node] }
	if {[catch {new [$self routing-class Agent/$routingAgent_] [$node node-addr]} router]} {
		set written [$self wireless-option adhocRouting_ $routingAgent_]
		error "-adhocRouting $written[$self where-written $written]: $router"
	}
	$self at 0.0 "$router start"
	$node set ragent_ $router
}

Simulator instproc routing-class {type} {
	set version [$self wireless-option routingVersion_]
	if {$version eq ""} { return $type }
	return $type@$version
}

Simulator instproc create-dumbagent-agent {node} { $node set ragent_ [new [$self routing-class Agent/DumbAgent]] }

Simulator instproc add-energy-model {node} {
	if {[set type [$self wireless-option energyModel_]] ne ""} {
		$node addenergymodel [new $type $node [$self set initialEnergy_] \
			[$self wireless-option level1_ 0.5] [$self wireless-option level2_ 0.2]]
	}
	foreach {variable setter} {
		txPower_ setPt rxPower_ setPr idlePower_ setPidle sleepPower_ setPsleep
		sleepTime_ setTSleep transitionPower_ setPtransition transitionTime_ setTtransition
	} {
		if {[set value [$self wireless-option $variable]] ne ""} { $node $setter $value }
	}
}

Simulator instproc initial_node_pos {node size} {
	set colour [expr {[$self wireless-option energyModel_] eq "" ? "black" : "green"}]
	set place "-x [$node set X_] -y [$node set Y_] -Z [$node set Z_]"
	if {[$self wireless-option addressType_] eq "hierarchical"} {
		$self puts-nam-config "n -t * -a [$node set address_]  -s [$node id] $place  -z $size -v circle -c $colour"
	} else {
		$self puts-nam-config "n -t * -s [$node id]  $place -z $size  -v circle -c $colour"
	}
}

proc create-god {nodes} {
	set god [God info instances]
	if {$god eq ""} { set god [new God] }
	$god num_nodes $nodes
	return $god
}

proc declare-control-packets {type router} {
	if {[WirelessControlPackets info instances] eq ""} { WirelessControlPackets create wireless-control-packets }
	wireless-control-packets declare $type $router
}

# For scripts older than node-config, which keep their objects in globals.

proc cmu-trace {event layer node} {
	if {$::tracefd eq ""} { return "" }
	set trace [new CMUTrace/$event $layer]
	$trace attach $::tracefd
	$trace set src_ [$node id]
	$trace node $node
	return $trace
}

proc set-wireless-traces {args} {
	foreach {option switch} $args {
		if {$option ni {-AgentTrace -RouterTrace -MacTrace} || $switch eq ""} {
			error "set-wireless-traces takes -AgentTrace, -RouterTrace and -MacTrace, each with ON or OFF"
		}
		Simulator set [string range $option 1 end]_ $switch
	}
}

proc log-movement {} { $::ns_ after 0.1 log-movement-and-repeat }

proc log-movement-and-repeat {} {
	for {set i 0} {$i < $::opt(nn)} {incr i} { $::node_($i) log-movement }
	log-movement
}
