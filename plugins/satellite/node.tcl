# Placing a satellite node, and building its interfaces (manual sections 17.2 and 17.3).

Node/SatNode instproc init args {
	$self next {*}$args
	$self set nifs_ 0
	$self set kind_ ""
	set ns [Simulator instance]
	if {[set file [$ns get-ns-traceall]] ne ""} {
		$self set_trace [$ns create-trace Sat/Drop $file $self $self]
	}
}

Node/SatNode instproc reset {} {
	$self next
	$self instvar ll_ mac_ ifq_ hm_
	foreach index [lsort -integer [array names ifq_]] {
		foreach layer [list $mac_($index) $ll_($index) $ifq_($index)] {$layer reset}
	}
	set ns [Simulator instance]
	if {[info exists hm_] && [$ns now] == 0} {$ns at 0.0 "$self start_handoff"}
}

Node/SatNode instproc add-target {agent port} {
	if {$port == [Node set rtagent_port_]} {
		[$self entry] defaulttarget $agent
	} else {
		$agent target [$self entry]
	}
	[$self demux] install $port $agent
}

Node/SatNode instproc create-ragent {} {
	set router [new Agent/SatRoute]
	$self attach $router [Node set rtagent_port_]
	$router set myaddr_ [$self id]
	$router set_node $self
}

Node/SatNode instproc set-position args {
	$self instvar kind_ pos_ hm_
	if {$kind_ eq ""} {set kind_ [[Simulator instance] set satNodeType_]}
	switch -- $kind_ {
		polar {lassign {Polar Sat {altitude inclination longitude alpha plane}} orbit manager form}
		terminal {lassign {Term Term {latitude longitude}} orbit manager form}
		default {lassign {Geo {} longitude} orbit manager form}
	}
	if {[llength $args] != [llength $form]} {
		error "node [$self id] is of the type $kind_, so it needs `set-position $form`"
	}
	$self set_position [set pos_ [new Position/Sat/$orbit $args]]
	if {$manager ne ""} {$self set_handoff_mgr [set hm_ [new HandoffManager/$manager]]}
}

Node/SatNode instproc set_next {follower} {
	foreach node [list $self $follower] {
		if {![$node info class Node/SatNode] || [$node set kind_] ne "polar" || [$node info vars pos_] eq ""} {
			error "set_next needs two polar satellites that have their positions, and node [$node id] is not one"
		}
	}
	[$self set pos_] set_next [$follower set pos_]
}

Node/SatNode instproc set_uplink {channelClass} { $self cmd set_uplink [$self set uplink_ [new $channelClass]] }
Node/SatNode instproc set_downlink {channelClass} { $self cmd set_downlink [$self set downlink_ [new $channelClass]] }

Node/SatNode instproc attach-to-outlink {channel {index 0}} { [$self interface-part phy_tx_ $index] channel $channel }
Node/SatNode instproc attach-to-inlink {channel {index 0}} { $channel addif [$self interface-part phy_rx_ $index] }

Node/SatNode instproc interface-part {array index} {
	if {[catch {$self set ${array}($index)} part]} {
		error "node [$self id] has no satellite interface $index with a ${array}; add-gsl and add-isl number them from 0"
	}
	return $part
}

# Returns the index of a new interface that has only its transmitter and receiver.
Node/SatNode instproc add-radios {type phyClass} {
	$self instvar nifs_ linkhead_ phy_tx_ phy_rx_
	set index $nifs_
	set head [set linkhead_($index) [new Connector/LinkHead/Sat]]
	$head set type_ $type
	$head join $self $type [set phy_tx_($index) [new $phyClass]] [set phy_rx_($index) [new $phyClass]]
	incr nifs_
	return $index
}

Node/SatNode instproc add-repeater {channelClass} {
	set index [$self add-radios gsl-repeater Phy/Repeater]
	[$self set phy_rx_($index)] up-target [$self set phy_tx_($index)]
}

Node/SatNode instproc add-interface {type llClass queueClass limit macClass bandwidth phyClass {incoming ""} {outgoing ""}} {
	$self instvar linkhead_ ll_ ifq_ mac_ phy_tx_ phy_rx_ drophead_
	set index [$self add-radios $type $phyClass]
	set ll [set ll_($index) [new $llClass]]
	set queue [set ifq_($index) [new $queueClass]]
	set mac [set mac_($index) [new $macClass]]
	set drops [set drophead_($index) [new Connector]]
	$linkhead_($index) stack $ll $queue $mac

	$ll set delay_ 0
	$ll mac $mac
	$ll up-target [$self entry]
	$ll down-target $queue

	$queue set limit_ $limit
	$queue target $mac
	$queue drop-target $drops
	$drops target [[Simulator instance] nullagent]

	$mac set bandwidth_ $bandwidth
	$mac netif $phy_tx_($index)
	$mac down-target $phy_tx_($index)
	$mac up-target $ll
	$phy_rx_($index) up-target $mac

	if {$incoming ne "" && $outgoing ne ""} {
		$self attach-to-outlink $outgoing $index
		$self attach-to-inlink $incoming $index
	}
	return $index
}

Node/SatNode instproc add-gsl {type llClass queueClass limit macClass bandwidth phyClass downlink uplink} {
	if {[$self set kind_] eq "geo-repeater"} {
		error "node [$self id] is a repeater, which takes no more links; call add-gsl on the terminal"
	}
	if {[$self set kind_] eq "terminal" && $type ni {geo polar}} {
		error "node [$self id] is a terminal, so the type of its link must be geo or polar, not \"$type\""
	}
	foreach channel [list $downlink $uplink] {
		if {[catch {$channel info class Channel/Sat} isChannel] || !$isChannel} {
			error "node [$self id] needs the channels of a satellite, as in `\[\$satellite set downlink_\] \[\$satellite set uplink_\]`"
		}
	}
	$self add-interface $type $llClass $queueClass $limit $macClass $bandwidth $phyClass $downlink $uplink
	return
}

Node/SatNode instproc interface-errormodel {model {index 0}} {
	[$self interface-part mac_ $index] up-target $model
	$model target [$self set ll_($index)]
	$model drop-target [new Agent/Null]
	$self set em_($index) $model
}

Node/SatNode instproc trace-all-satlinks {file} {
	$self instvar ifq_ enqT_ rcvT_
	foreach index [lsort -integer [array names ifq_]] {
		foreach {traces method} {enqT_ trace-outlink-queue rcvT_ trace-inlink-queue} {
			if {[info exists ${traces}($index)]} {
				puts "Tracing already exists on node [$self id]"
			} else {
				$self $method $file $index
			}
		}
	}
}

Node/SatNode instproc trace-outlink-queue {file {index 0}} {
	$self instvar id_ ll_ mac_ drophead_ enqT_ deqT_ drpT_
	set ns [Simulator instance]
	set queue [$self interface-part ifq_ $index]
	foreach {traces kind} {enqT_ Enque deqT_ Deque drpT_ Drop} {
		set ${traces}($index) [$ns create-trace Sat/$kind $file $id_ -1]
	}
	$ll_($index) down-target $enqT_($index)
	$enqT_($index) target $queue
	$queue target $deqT_($index)
	$deqT_($index) target $mac_($index)
	$self splice-trace $drpT_($index) $drophead_($index) target
	$queue drop-target $drpT_($index)
}

Node/SatNode instproc trace-inlink-queue {file {index 0}} {
	$self instvar id_ em_ errT_ rcvT_
	set ns [Simulator instance]
	set rcvT_($index) [$ns create-trace Sat/Recv $file -1 $id_]
	if {[info exists em_($index)]} {
		$self splice-trace [set errT_($index) [$ns create-trace Sat/Error $file -1 $id_]] $em_($index) drop-target
		$self splice-trace $rcvT_($index) $em_($index) target
	} else {
		$self splice-trace $rcvT_($index) [$self interface-part mac_ $index] up-target
	}
}

# Puts a trace between an object and one of its targets.
Node/SatNode instproc splice-trace {trace object which} {
	$trace target [$object $which]
	$object $which $trace
}
