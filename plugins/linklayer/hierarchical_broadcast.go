package linklayer

import "nsgo/sdk"

// broadcastReading is what the link layers of a simulation take the destination sdk.Broadcast for.
type broadcastReading struct {
	address int
	known   bool
}

// readBroadcast cuts the address to the bits of a hierarchical one, as ns-2 does, and so
// makes it that of a node that does not exist. A router avoids this by naming the next hop.
func (l *LL) readBroadcast() int {
	reading := sdk.Singleton[broadcastReading](l)
	if reading.known {
		return reading.address
	}
	*reading = broadcastReading{sdk.Broadcast, true}
	if l.Run("AddrParams", "hlevel").Int() > 1 {
		reading.address = (l.Run("AddrParams", "NodeMask", 1).Int()+1)<<l.Run("AddrParams", "NodeShift", 1).Int() - 1
		l.Warnf("with hierarchical addresses it loses broadcasts that name no next hop, as ns-2.35 does; " +
			"AODV then finds no routes, so use DSDV or flat addresses")
	}
	return reading.address
}
