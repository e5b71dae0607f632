package wireless

import (
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// world is what the wireless objects of one simulation share.
type world struct {
	nodes map[int]*MobileNode // by address
	god   *God
	// spareBits are those of an address that lie above its levels, if it has several.
	spareBits int
	air       radio.Broadcasts
	// reach is how far any transmission is carried. ns-2 settles it at the first one, for every channel.
	reach float64
	// routers describe the control packets of their protocols.
	routers map[sdk.PacketType]sdk.Ref
	// lastSeenAsleep is what the latest interface to check found of its node; see Phy.checkSleep.
	lastSeenAsleep, sleepChecked bool
	line                         []byte
}

func worldOf(object sdk.Instance) *world {
	w := sdk.Singleton[world](object)
	if w.nodes == nil {
		w.nodes, w.routers = map[int]*MobileNode{}, map[sdk.PacketType]sdk.Ref{}
	}
	return w
}

// shown is an address as traces print it. Among hierarchical ones, that of a broadcast is not negative.
func (w *world) shown(address int) int { return address &^ w.spareBits }

// typeMessage is the type of DSDV's updates, and of the message agents' packets.
const typeMessage sdk.PacketType = 13

func (w *world) isControl(t sdk.PacketType) bool { return t == typeMessage || !w.routers[t].IsZero() }

// controlPackets takes the declarations of routers, which may be in other processes.
type controlPackets struct {
	sdk.Object
}

func controlPacketsClass() *sdk.Class {
	return &sdk.Class{
		Name: "WirelessControlPackets", Help: "notes the packet types of routing protocols, for queues and traces",
		New: func() sdk.Instance { return &controlPackets{} },
		Commands: []sdk.Command{{
			Name: "declare", Args: "type agent", Help: "put a type ahead of data, and have agent describe it",
			Run: func(c *controlPackets, t sdk.PacketType, router sdk.Ref) { worldOf(c).routers[t] = router },
		}},
	}
}
