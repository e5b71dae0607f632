package lan

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// Router tells the link layers of one LAN which station is next on a packet's way (manual section 14.7).
type Router struct {
	sdk.Object
	lan      sdk.Ref
	stations map[int]int // MAC address by node ID
	known    map[int]int // MAC address by destination
}

// RouterClass is LanRouter.
func RouterClass() *sdk.Class {
	return &sdk.Class{
		Name: "LanRouter", Help: "finds the next station across a LAN",
		New: func() sdk.Instance { return &Router{stations: map[int]int{}, known: map[int]int{}} },
		Commands: []sdk.Command{
			{Name: "lan", Args: "lan", Help: "ask this LanNode for routes", Run: func(r *Router, lan sdk.Ref) { r.lan = lan }},
			{Name: "mac-addr", Args: "id mac", Help: "learn a node's MAC address", Run: func(r *Router, id, mac int) { r.stations[id] = mac }},
			{Name: "forget-routes", Help: "look routes up again", Run: func(r *Router) { clear(r.known) }},
		},
	}
}

// Signal answers linklayer.SignalNextHop.
func (r *Router) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	if signal.Name == linklayer.SignalNextHop {
		answer.Int = int64(r.stationTowards(int(signal.Int)))
	}
	return answer
}

func (r *Router) stationTowards(destination int) int {
	mac, found := r.known[destination]
	if !found {
		if mac, found = r.stations[r.lan.Call("next-hop", destination).Int()]; !found {
			mac = sdk.Broadcast
		}
		r.known[destination] = mac
	}
	return mac
}
