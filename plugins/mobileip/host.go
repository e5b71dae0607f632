package mobileip

import (
	"slices"

	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// Host is a mobile host's agent. It registers by way of the station that it has heard most newly.
type Host struct {
	endpoint
	HomeAgent     int     `ns:"home_agent_=0" help:"address of its home agent"`
	RequestBytes  int     `ns:"rreqSize_=52,min=0" help:"bytes in a request; set it on the agent, not the class"`
	RetryInterval float64 `ns:"reg_rtx_=0.5,min=1e-6" help:"seconds after which it repeats a request"`
	Lifetime      float64 `ns:"reg_lifetime_=2,min=0" help:"longest registration that it asks for, in seconds"`

	stations        []heardStation // the latest first
	careOf          int
	offeredLifetime float64
	retry, sweep    *sdk.Timer
}

type heardStation struct {
	address          int
	lifetime, expiry float64
}

// HostClass is Agent/MIPMH.
func HostClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/MIPMH", Help: "registers a mobile host with its home agent",
		New: func() sdk.Instance { return &Host{} }, Extends: endpointClass(),
		Commands: []sdk.Command{
			{Name: "beacon-period", Args: "seconds", Help: "forget a station after this much silence", Run: (*Host).setBeaconPeriod},
			{Name: "node", Args: "node", Help: "name its node", Run: func(h *Host, node sdk.Ref) { h.node = node }},
		},
	}
}

// Init takes the node, and begins to look for stations.
func (h *Host) Init(args []sdk.Word) error {
	const requestBytes = 52 // ns-2 ignores the class's value
	h.RequestBytes, h.careOf = requestBytes, nobody
	h.retry, h.sweep = h.NewTimer(h.register), h.NewTimer(h.forgetSilentStations)
	h.setBeaconPeriod(firstBeaconPeriod)
	return h.join(args)
}

func (h *Host) setBeaconPeriod(seconds float64) {
	h.setPeriod(seconds)
	h.forgetSilentStations()
	h.retry.Reset(h.Random().Uniform(0, seconds))
}

// Receive takes advertisements, and the replies to its requests.
func (h *Host) Receive(p *sdk.Packet) {
	switch m := Header.Find(p); {
	case m == nil:
	case m.Kind == Advertisement:
		h.hear(heardStation{m.CareOf, m.Lifetime, h.Now() + h.beaconPeriod})
	case m.Kind == Reply && m.CareOf == h.careOf:
		if h.wired() {
			h.node.Call("route-all-by", h.careOf)
		}
		h.retry.Stop()
	}
	h.Free(p)
}

func (h *Host) placeOf(station int) int {
	return slices.IndexFunc(h.stations, func(s heardStation) bool { return s.address == station })
}

// hear moves to a new station at once, and renews the registration at each advertisement of its own (RFC 2002 section 2.4.2).
func (h *Host) hear(station heardStation) {
	if i := h.placeOf(station.address); i >= 0 {
		h.stations = slices.Delete(h.stations, i, i+1)
	} else {
		h.careOf, h.offeredLifetime = station.address, station.lifetime
		if !h.wired() {
			wireless.SetBaseStation(&h.Object, h.node, station.address)
		}
	}
	h.stations = slices.Insert(h.stations, 0, station)
	if station.address == h.careOf {
		h.register()
	}
}

func (h *Host) forgetSilentStations() {
	h.stations = slices.DeleteFunc(h.stations, func(s heardStation) bool { return s.expiry < h.Now() })
	h.sweep.Reset(h.beaconPeriod)
	if h.careOf != nobody && h.placeOf(h.careOf) < 0 {
		h.careOf = nobody
		h.register()
	}
}

// register sends a request, or with no station in reach asks for advertisements (sections 3.6 and 2.4).
func (h *Host) register() {
	h.retry.Reset(h.RetryInterval)
	m := Message{Kind: Solicitation, Host: h.Node, HomeAgent: h.HomeAgent, CareOf: nobody, Lifetime: h.Lifetime}
	if len(h.stations) == 0 {
		h.sendBy(h.links, h.newMessage(m, h.RequestBytes, sdk.Broadcast))
		return
	}
	if h.careOf == nobody {
		h.careOf, h.offeredLifetime = h.stations[0].address, h.stations[0].lifetime
	}
	m.Kind, m.CareOf, m.Lifetime = Request, h.careOf, min(h.Lifetime, h.offeredLifetime)
	h.sendBy(h.linkTo(h.careOf), h.newMessage(m, h.RequestBytes, h.careOf))
}
