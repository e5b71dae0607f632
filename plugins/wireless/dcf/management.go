package dcf

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// noAccessPoint is the access point of a station in an ad hoc network.
const noAccessPoint = sdk.Broadcast

// Scanning holds the times by which stations and access points find each other.
type Scanning struct {
	BeaconInterval float64 `ns:"BeaconInterval_=0.1" help:"seconds between an access point's beacons"`
	ProbeDelay     float64 `ns:"ProbeDelay_=0.0001" help:"seconds before an active scan"`
	MinProbeTime   float64 `ns:"MinChannelTime_=0.005" help:"seconds that an active scan waits for any frame"`
	MaxProbeTime   float64 `ns:"MaxChannelTime_=0.011" help:"seconds that a station waits for answers"`
	ListeningTime  float64 `ns:"ChannelTime_=0.12" help:"seconds that a passive scan lasts"`
}

// association is the state of infrastructure mode (IEEE 802.11 clause 11.3).
type association struct {
	// accessPoint is the station's own address if it is one.
	accessPoint int32
	// waiting holds at most one management frame of each kind.
	waiting [linklayer.ProbeResponse + 1]*sdk.Packet
	client
	host
}

func (m *Mac) isAccessPoint() bool { return m.accessPoint == int32(m.Address) }
func (m *Mac) isClient() bool      { return m.accessPoint != noAccessPoint && !m.isAccessPoint() }

func (m *Mac) queueManagement(kind linklayer.FrameKind, to int32) {
	frame := linklayer.Frame{Kind: kind, Source: int32(m.Address), Destination: to}
	if m.isAccessPoint() && kind != linklayer.ProbeRequest {
		m.turns = append(m.turns, kind)
		if kind == linklayer.Authentication {
			frame.Duration = Microseconds(m.replyTime() + m.SIFS)
		}
	}
	m.forget(&m.waiting[kind])
	m.waiting[kind] = m.newFrame(frame)
	m.contend()
}

// sendManagement reports whether the channel let it send the waiting frame of a kind.
func (m *Mac) sendManagement(kind linklayer.FrameKind, state awaiting, timeout float64) bool {
	if !m.isIdle() {
		m.backOffFurther()
		return false
	}
	m.transmit(m.waiting[kind], state, timeout)
	return true
}

func (m *Mac) managementTime(kind linklayer.FrameKind) float64 {
	return m.airtime(bytesIn(kind), m.BasicRate)
}

func (m *Mac) timeOutManagement() {
	if m.isAccessPoint() {
		m.abandonResponse()
	} else {
		m.abandonRequest()
	}
}

func (m *Mac) receiveManagement(a radio.Arrival) {
	var taken bool
	if m.isAccessPoint() && a.Kind != linklayer.ProbeResponse {
		taken = m.serveRequest(a.Kind, a.Source)
	} else {
		taken = m.hearAccessPoint(a)
	}
	if taken {
		m.consume(a)
	} else {
		m.discard(a, linklayer.DropBusy)
	}
}
