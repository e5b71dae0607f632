Node/MobileNode instproc init {args} {
	$self next {*}$args
	$self instvar nifs_ arptable_ nodetype_
	set nifs_ 0
	set arptable_ ""
	$self makemip-New$nodetype_
}

# The Mobile IP plugin adds the types MIPBS and MIPMH.
Node/MobileNode instproc makemip-New {} { return }
Node/MobileNode instproc makemip-NewMobile {} { return }
Node/MobileNode instproc makemip-NewBase {} { return }

Node/MobileNode instproc mip-call {router} {
	$self instvar regagent_
	if {[info exists regagent_]} { $regagent_ ragent $router }
}

Node/MobileNode instproc reset {} {
	$self instvar nifs_ netif_ mac_ ll_ ifq_ arptable_
	for {set i 0} {$i < $nifs_} {incr i} {
		foreach part [list $netif_($i) $mac_($i) $ll_($i) $ifq_($i)] { $part reset }
	}
	if {$arptable_ ne ""} { $arptable_ reset }
}

Node/MobileNode instproc getMac {index} { $self set mac_($index) }

Node/MobileNode instproc setPt {watts} { [$self set netif_(0)] setTxPower $watts }
Node/MobileNode instproc setPr {watts} { [$self set netif_(0)] setRxPower $watts }
Node/MobileNode instproc setPidle {watts} { [$self set netif_(0)] setIdlePower $watts }
Node/MobileNode instproc setPsleep {watts} { [$self set netif_(0)] setSleepPower $watts }
Node/MobileNode instproc setTSleep {seconds} { [$self set netif_(0)] setSleepTime $seconds }
Node/MobileNode instproc setPtransition {watts} { [$self set netif_(0)] setTransitionPower $watts }
Node/MobileNode instproc setTtransition {seconds} { [$self set netif_(0)] setTransitionTime $seconds }

# Agents

Node/MobileNode instproc add-target {agent port} {
	$agent set sport_ $port
	if {$port == [Node set rtagent_port_]} {
		$self add-target-rtagent $agent $port
		return
	}
	$agent target [$self traced AgentTrace_ Send AGT [$self entry]]
	[$self demux] install $port [$self traced AgentTrace_ Recv AGT $agent]
}

Node/MobileNode instproc add-target-rtagent {router port} {
	$self instvar ll_ ifq_
	$router port-dmux [$self demux]
	$router if-queue $ifq_(0)
	$router target [$self traced RouterTrace_ Send RTR $ll_(0)]
	set way [$self traced RouterTrace_ Recv RTR $router]
	[$self entry] defaulttarget $way
	[$self demux] install $port $way
	# Naming the entry again lets the link layer learn that it now leads to an agent.
	$ll_(0) up-target [$ll_(0) up-target]
}

# Interfaces

Node/MobileNode instproc add-interface {channel propagation llType macType queueType queueLimit phyType antennaType
		{topography ""} {makeIncomingErrors ""} {makeOutgoingErrors ""} {makeFEC ""}} {
	$self instvar nifs_ netif_ mac_ ifq_ ll_ inerr_ outerr_ fec_ arptable_
	set i $nifs_
	incr nifs_
	set phy [set netif_($i) [new $phyType]]
	set mac [set mac_($i) [new $macType]]
	set queue [set ifq_($i) [new $queueType]]
	set ll [set ll_($i) [new $llType]]
	set antenna [new $antennaType]
	foreach part {inerr_ outerr_ fec_} maker [list $makeIncomingErrors $makeOutgoingErrors $makeFEC] {
		set ${part}($i) [expr {$maker eq "" ? "" : [$maker]}]
	}

	if {$arptable_ eq ""} {
		set arptable_ [new ARPTable $self $mac]
		$self trace-drops $arptable_ IFQ
	}
	$ll arptable $arptable_
	$ll mac $mac
	$ll down-target $queue
	$ll up-target [$self entry]

	$queue target $mac
	$queue set limit_ $queueLimit
	$self trace-drops $queue IFQ

	$phy channel $channel
	$phy propagation $propagation
	$phy antenna $antenna
	$self addif $phy
	$channel addif $phy
	$channel add-node $self
	if {[Simulator set PhyTrace_] eq "ON"} {
		$self trace-drops $phy PHY
		$phy down-target [$self traced PhyTrace_ Send PHY $channel]
	}

	$mac netif $phy
	set nodes [[God instance] num_nodes]
	if {$macType in {Mac/802_11 Mac/802_11Ext}} { $mac nodes $nodes }
	$self join-mac $i
}

# Puts the error models, FEC and traces of an interface between its MAC and the layers on each side.
Node/MobileNode instproc join-mac {i} {
	$self instvar netif_ mac_ ll_ inerr_ outerr_ fec_
	set mac $mac_($i)
	set down [$self in-front-of $netif_($i) $outerr_($i) target]
	set down [$self in-front-of $down $fec_($i) down-target]
	set up [$self in-front-of $mac $fec_($i) up-target]
	$netif_($i) up-target [$self in-front-of $up $inerr_($i) target]

	if {[Simulator set MacTrace_] eq "ON"} { $mac log-target [$self layer-trace Recv MAC] }
	$mac down-target [$self traced MacTrace_ Send MAC $down]
	$mac up-target [$self traced MacTrace_ Recv MAC $ll_($i)]
	if {[Simulator set MacTrace_] eq "ON"} { $self trace-drops $mac MAC }
	if {[Simulator set EotTrace_] eq "ON"} { $mac eot-target [$self mobility-trace EOT MAC] }
}

# Returns the way to next, which leads through part if there is one.
Node/MobileNode instproc in-front-of {next part command} {
	if {$part eq ""} { return $next }
	$part $command $next
	return $part
}

# Traces. With no trace file and no nam file, none are made.

Node/MobileNode instproc mobility-trace {event layer} {
	$self instvar ns_ id_
	set file [$ns_ get-ns-traceall]
	if {$file eq "" && [$ns_ get-nam-traceall] eq ""} { return "" }
	set trace [new CMUTrace/$event $layer]
	if {[Simulator set WirelessNewTrace_]} { $trace newtrace 1 }
	if {[Simulator set TaggedTrace_]} { $trace tagged 1 }
	if {$file ne ""} { $trace attach $file }
	$trace set src_ $id_
	$trace node $self
	return $trace
}

# Nodes made without node-config write to the script's global tracefd.
Node/MobileNode instproc layer-trace {event layer} {
	$self instvar ns_
	if {[$ns_ imep-support] eq "" && [info exists ::tracefd]} {
		set trace [cmu-trace $event $layer $self]
	} else {
		set trace [$self mobility-trace $event $layer]
	}
	set nam [$ns_ get-nam-traceall]
	if {$trace ne "" && $nam ne ""} { $trace namattach $nam }
	return $trace
}

Node/MobileNode instproc traced {switch event layer next} {
	if {[Simulator set $switch] ne "ON"} { return $next }
	$self in-front-of $next [$self layer-trace $event $layer] target
}

Node/MobileNode instproc trace-drops {object layer} {
	set trace [$self layer-trace Drop $layer]
	if {$trace ne ""} { $object drop-target $trace }
}

Node/MobileNode instproc remark-trace {file} {
	set trace [new Trace/Generic]
	$trace attach $file
	$trace set src_ [$self id]
	return $trace
}

Node/MobileNode instproc nodetrace {file} { $self log-target [$self remark-trace $file] }

Node/MobileNode instproc agenttrace {file} {
	$self instvar ragent_
	$self trace-drops $ragent_ RTR
	$ragent_ tracetarget [$self remark-trace $file]
}
