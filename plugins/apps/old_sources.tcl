# What `$agent attach-source FTP` and `$agent attach-source Telnet` make.

Class Source/FTP -superclass Application
Class Source/Telnet -superclass Application/Telnet

foreach _source {Source/FTP Source/Telnet} {
    $_source set maxpkts_ 268435456
    $_source instproc attach {agent} {
        $self attach-agent [$self set agent_ $agent]
    }
}
unset _source

# As in ns-2, only the object's maxpkts_ counts, not the class's.
Source/FTP instproc init {} {
    $self next
    $self set maxpkts_ 268435456
}

Source/FTP instproc start {} {$self drive advance [$self set maxpkts_]}
Source/FTP instproc stop {} {$self drive advance 0}
Source/FTP instproc produce {packets} {$self drive advance $packets}
Source/FTP instproc producemore {packets} {$self drive advanceby $packets}

Source/FTP instproc drive {method packets} {
    set agent [$self agent]
    if {$agent eq ""} {
        error "Source/FTP $self has no agent; add `\$source attach \$agent`"
    }
    $agent $method $packets
}
