# The virtual classifier asks for a route when a packet needs it.
# Every destination classifier here does so, and these classes only give that its name in ns-2.

Class Classifier/Virtual -superclass Classifier/Hash/Dest

Class RtModule/VC -superclass RtModule

RtModule/VC instproc register node {
    $self next $node
    set table [$self set classifier_ [new Classifier/Virtual]]
    $table set node_ $node
    $node install-entry $self $table
}
