package lan

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// Router tells the link layers of one LAN which station is next on a packet's way (manual section 14.7).
type Router struct {
	sdk.Object
	known map[int64]int64 // node ID by destination address
}

// RouterClass is LanRouter.
func RouterClass() *sdk.Class {
	return &sdk.Class{
		Name: "LanRouter", Help: "finds the next station across a LAN", Script: routerScript,
		New:      func() sdk.Instance { return &Router{known: map[int64]int64{}} },
		Commands: []sdk.Command{{Name: "forget-routes", Help: "look routes up again", Run: func(r *Router) { clear(r.known) }}},
	}
}

// Signal answers linklayer.SignalNextHop.
func (r *Router) Signal(_ sdk.Ref, signal sdk.Signal) sdk.Value {
	if signal.Name != linklayer.SignalNextHop {
		return sdk.Value{}
	}
	next, found := r.known[signal.Int]
	if !found {
		next = int64(r.Self().Call("next-hop", signal.Int).Int())
		r.known[signal.Int] = next
	}
	return sdk.Value{Int: next}
}

// StationTable knows the MAC address of each node on a LAN, so that no ARP is sent.
type StationTable struct {
	sdk.Object
	addresses map[int64]int64
}

// StationTableClass is VARPTable.
func StationTableClass() *sdk.Class {
	return &sdk.Class{
		Name: "VARPTable", Help: "the MAC addresses of a LAN's stations",
		New: func() sdk.Instance { return &StationTable{addresses: map[int64]int64{}} },
		Commands: []sdk.Command{
			{Name: "mac-addr", Args: "id mac", Help: "learn a node's MAC address", Run: func(t *StationTable, id, mac int) {
				t.addresses[int64(id)] = int64(mac)
			}},
		},
	}
}

// Signal answers linklayer.SignalStation.
func (t *StationTable) Signal(_ sdk.Ref, signal sdk.Signal) sdk.Value {
	mac, found := t.addresses[signal.Int]
	if signal.Name == linklayer.SignalStation && !found {
		t.Failf("the route across its LAN leads to node %d, which is not on the LAN", signal.Int)
	}
	return sdk.Value{Int: mac}
}
