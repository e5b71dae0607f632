# The options of node-config that wireless and satellite nodes share.

Simulator instproc llType {class} { $self set llType_ $class }
Simulator instproc macType {class} { $self set macType_ $class }
Simulator instproc ifqType {class} { $self set ifqType_ $class }
Simulator instproc ifqLen {packets} { $self set ifqlen_ $packets }
Simulator instproc phyType {class} { $self set phyType_ $class }
Simulator instproc channelType {class} { $self set channelType_ $class }
Simulator instproc wiredRouting {switch} { $self set wiredRouting_ $switch }
