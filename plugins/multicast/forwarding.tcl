# The script's side of the classifier and the replicators that forward a node's multicast packets.

Class Classifier/Multicast/Replicator -superclass Classifier/Multicast

Classifier/Multicast/Replicator instproc new-group args {[$self set node_] new-group {*}$args}

# A slot is never used twice, since an old entry may still name it.
Classifier/Multicast/Replicator instproc add-rep {replicator source group interface} {
    $self instvar nrep_
    set slot [expr {[incr nrep_] - 1}]
    $self install $slot $replicator
    $self set-hash $source $group $slot $interface
}

Classifier/Multicast/Replicator instproc remove-rep replicator {
    set slot [$self findslot $replicator]
    if {$slot < 0} return
    $self clear $slot
    $self unset slots_($slot)
}

Class Classifier/Multicast/Replicator/BST -superclass Classifier/Multicast/Replicator

Classifier/Multicast/Replicator/BST instproc add-rep {replicator source group interface} {
    $self next [McastGate create $replicator-gate [$self set node_] $group $replicator] $source $group $interface
}

# active_ has the slot of every target that it has ever had, or -1 for one that is disabled.
Class Classifier/Replicator/Demuxer -superclass Classifier/Replicator

Classifier/Replicator/Demuxer instproc is-active {} {expr {[$self slots] ne ""}}
Classifier/Replicator/Demuxer instproc is-active-target target {expr {$target in [$self slots]}}
Classifier/Replicator/Demuxer instproc exists target {expr {[$self array names active_ $target] ne ""}}
Classifier/Replicator/Demuxer instproc dump-oifs {} {lsort [$self slots]}
Classifier/Replicator/Demuxer instproc enable target {$self insert $target}

Classifier/Replicator/Demuxer instproc insert target {
    if {[$self is-active-target $target]} return
    $self set active_($target) [$self installNext $target]
    $self set ignore_ 0
}

Classifier/Replicator/Demuxer instproc disable target {
    if {![$self is-active-target $target]} return
    $self clear [$self findslot $target]
    $self set active_($target) -1
}

Classifier/Replicator/Demuxer instproc reset {} {
    foreach target [$self slots] {$self disable $target}
    $self array unset active_
}

Classifier/Replicator/Demuxer instproc drop {source group {interface -1}} {
    [[$self set node_] getArbiter] drop $self $source $group $interface
}
