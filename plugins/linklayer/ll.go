package linklayer

import "nsgo/sdk"

// SignalNextHop asks a LAN's router which node is next on the way to the
// address in Int. The answer in Int is that node's ID, or negative for all nodes.
const SignalNextHop = "next-hop"

// SignalStation asks a LAN's table for the MAC address of the node whose ID is in Int.
const SignalStation = "station"

// LL is the link layer: it finds the MAC address of a packet's next hop (manual section 14.6).
type LL struct {
	Layer
	Delay           float64 `ns:"delay_=25us,time,min=0" help:"time to pass a packet up or down"`
	Bandwidth       float64 `ns:"bandwidth_=0,bandwidth" help:"the link's rate, for objects that ask"`
	AvoidReordering bool    `ns:"avoidReordering_=false,inert" help:"unused by a link layer"`
	Destination     int     `ns:"macDA_=0" help:"MAC address for a packet with no known next hop"`

	Mac   sdk.Ref
	Queue sdk.Ref

	macAddress int
	layout     Layout
	arp        *ARPTable
	router     sdk.Ref
	stations   sdk.Ref
}

// LLClass is LL.
func LLClass() *sdk.Class {
	return &sdk.Class{
		Name: "LL", Help: "a link layer, which addresses frames",
		New:      func() sdk.Instance { return &LL{} },
		Defaults: map[string]string{"mindelay_": "50us"},
		Commands: layerCommands(
			sdk.Command{Name: "mac", Help: "its MAC", Run: func(l *LL) sdk.Ref { return l.Mac }},
			sdk.Command{Name: "mac", Args: "mac", Help: "name its MAC", Run: (*LL).setMac},
			sdk.Command{Name: "ifq", Help: "its interface queue", Run: func(l *LL) sdk.Ref { return l.Queue }},
			sdk.Command{Name: "ifq", Args: "queue", Help: "name its interface queue", Run: func(l *LL, queue sdk.Ref) { l.Queue = queue }},
			sdk.Command{Name: "arptable", Args: "table", Help: "resolve addresses by ARP", Run: func(l *LL, table *ARPTable) { l.arp = table }},
			sdk.Command{Name: "varp", Args: "table", Help: "look up a LAN's MAC addresses in table", Run: func(l *LL, table sdk.Ref) { l.stations = table }},
			sdk.Command{Name: "lanrouter", Args: "router", Help: "ask router for next hops", Run: func(l *LL, router sdk.Ref) { l.router = router }},
		),
	}
}

func (l *LL) setMac(mac sdk.Ref) {
	l.Mac, l.macAddress = mac, AddressOf(&l.Object, mac)
	l.layout = Layout(l.Tell(mac, sdk.Signal{Name: signalLayout}).Int)
}

// Receive passes p up or down, as its direction says.
func (l *LL) Receive(p *sdk.Packet) {
	switch {
	case p.Direction != sdk.Up:
		p.Direction = sdk.Down
		l.SendDown(p)
	case p.Type == TypeARP && l.arp != nil:
		l.arp.receive(p, l)
	default:
		l.SendUp(p)
	}
}

// SendUp passes p to the node, unless it is corrupt.
func (l *LL) SendUp(p *sdk.Packet) {
	if p.Errors > 0 || l.UpTarget.IsZero() {
		l.Drop(p)
	} else {
		l.SendAfter(l.Delay, l.UpTarget, p)
	}
}

// SendDown addresses p and passes it to the queue.
func (l *LL) SendDown(p *sdk.Packet) {
	if l.Mac.IsZero() {
		l.Failf("it has a packet to send but no MAC; add `$ll mac $mac`")
	}
	frame := Header.Of(p)
	frame.Source, frame.EtherType, frame.Layout = int32(l.macAddress), EtherTypeIP, l.layout
	neighbour, addressType := neighbourOf(p)
	if neighbour == sdk.Broadcast && addressType == sdk.ByDestination && l.arp != nil {
		neighbour = l.readBroadcast()
	}
	switch {
	case addressType == sdk.MACAddress || neighbour == sdk.Broadcast:
		l.sendFrame(p, neighbour, l.Delay)
	case l.arp != nil:
		l.arp.resolve(p, neighbour, l)
	default:
		l.sendFrame(p, l.routedAddress(p), l.Delay)
	}
}

func neighbourOf(p *sdk.Packet) (int, sdk.AddressType) {
	if hop := sdk.HopHeader.Find(p); hop != nil && hop.AddressType != sdk.ByDestination {
		return p.NextHop, hop.AddressType
	}
	return p.Dst.Node, sdk.ByDestination
}

func (l *LL) routedAddress(p *sdk.Packet) int {
	if !l.router.IsZero() {
		if next := l.Tell(l.router, sdk.Signal{Name: SignalNextHop, Value: sdk.Value{Int: int64(p.Dst.Node)}}).Int; next >= 0 {
			if !l.stations.IsZero() {
				next = l.Tell(l.stations, sdk.Signal{Name: SignalStation, Value: sdk.Value{Int: next}}).Int
			}
			return int(next)
		}
	}
	return l.Destination
}

func (l *LL) sendFrame(p *sdk.Packet, destination int, delay float64) {
	p = l.Tell(l.Mac, sdk.Signal{Name: signalAddressFrame, Value: sdk.Value{Int: int64(destination), Packet: p}}).Packet
	if p == nil {
		l.Failf("%s is not a MAC", l.Mac.Name())
	}
	l.SendAfter(delay, l.DownTarget, p)
}
