# Dense mode. Its work is done in dense.go.

Class DM -superclass McastProtocol
DM set PruneTimeout 0.5
DM set CacheMissMode pimdm

McastProtocol use-engine DM McastEngineDM forget-prune

DM instproc prune-timeout {} {
    set kind [$self getType]
    [expr {[$kind info vars PruneTimeout] eq "" ? "DM" : $kind}] set PruneTimeout
}
