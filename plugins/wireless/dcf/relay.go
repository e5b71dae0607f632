package dcf

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// Relay is the part of a data frame's header that matters only where there are access points (IEEE 802.11 clause 7.2.2).
type Relay struct {
	// Third and Fourth are the further addresses: the final destination or first source.
	Third, Fourth                  int32
	ToAccessPoint, FromAccessPoint bool
}

// RelayHeader is where a packet holds its Relay.
var RelayHeader = sdk.NewHeader[Relay]("Mac802_11")

func relayOf(p *sdk.Packet) Relay {
	if relay := RelayHeader.Find(p); relay != nil {
		return *relay
	}
	return Relay{}
}

func (r Relay) isBetweenAccessPoints() bool { return r.ToAccessPoint && r.FromAccessPoint }

// AddressFrame sends a client's frames to its access point, and an access point's to its client or to all others.
func (m *Mac) AddressFrame(p *sdk.Packet, destination int) {
	receiver := int32(destination)
	switch {
	case m.isClient():
		RelayHeader.Of(p).Third, receiver = receiver, m.accessPoint
	case !m.isAccessPoint():
	case m.clients[receiver] || receiver == sdk.Broadcast:
		relay := RelayHeader.Of(p)
		relay.ToAccessPoint, relay.FromAccessPoint = false, true
	default:
		relay := RelayHeader.Of(p)
		relay.ToAccessPoint, relay.FromAccessPoint, relay.Third, receiver = true, true, receiver, sdk.Broadcast
	}
	linklayer.Header.Of(p).Destination = receiver
}

func (m *Mac) markDirection(p *sdk.Packet) {
	if m.isClient() {
		relay := RelayHeader.Of(p)
		relay.ToAccessPoint, relay.FromAccessPoint = true, false
	} else if relay := RelayHeader.Find(p); relay != nil && !m.isAccessPoint() {
		relay.ToAccessPoint, relay.FromAccessPoint = false, false
	}
}

func (m *Mac) ignoresBroadcast(frame *radio.Broadcast) bool {
	switch frame.Kind {
	case linklayer.Beacon:
		return m.isAccessPoint()
	case linklayer.ProbeRequest:
		return !m.isAccessPoint()
	}
	relay := relayOf(frame.Packet)
	return relay.isBetweenAccessPoints() && (!m.isAccessPoint() || !m.clients[relay.Third])
}

// relay turns round a frame that is not for the access point itself, so that the link layer sends it on.
func (m *Mac) relay(p *sdk.Packet) {
	frame, relay := linklayer.Header.Of(p), RelayHeader.Of(p)
	destination := relay.Third
	switch {
	case relay.isBetweenAccessPoints():
		relay.Third = relay.Fourth
	case frame.Destination == sdk.Broadcast || destination == int32(m.Address) || relay.FromAccessPoint:
		return
	case destination == sdk.Broadcast:
		m.UpTarget.Send(m.CopyPacket(p))
		relay.Third = frame.Source
	case m.clients[destination]:
		relay.Third = frame.Source
	default:
		relay.Fourth = frame.Source
	}
	p.NextHop, p.Direction = int(destination), sdk.Down
	sdk.HopHeader.Of(p).AddressType = sdk.MACAddress
}
