# The options of node-config that wireless and satellite nodes share.

Simulator instproc llType {type} { $self set llType_ $type }
Simulator instproc macType {type} { $self set macType_ $type }
Simulator instproc ifqType {type} { $self set ifqType_ $type }
Simulator instproc ifqLen {packets} { $self set ifqlen_ $packets }
Simulator instproc phyType {type} { $self set phyType_ $type }
Simulator instproc channelType {type} { $self set channelType_ $type }
Simulator instproc wiredRouting {switch} { $self set wiredRouting_ $switch }
