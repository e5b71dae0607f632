package dcf

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// host is an access point's side of infrastructure mode.
type host struct {
	beacon  *sdk.Timer
	clients map[int32]bool
	// turns is the order in which the waiting management frames are sent.
	turns []linklayer.FrameKind
	// responding is the kind of the latest response sent.
	responding linklayer.FrameKind
}

// becomeAccessPoint ignores its argument, as ns-2 does.
func (m *Mac) becomeAccessPoint(sdk.Word) {
	m.accessPoint, m.clients = int32(m.Address), map[int32]bool{}
	m.beacon.Reset(m.randomSlots())
}

func (m *Mac) queueBeacon() {
	if !(m.BeaconInterval > 0) {
		m.Failf("BeaconInterval_ is %g; it must be above 0", m.BeaconInterval)
	}
	m.beacon.Reset(m.BeaconInterval)
	m.queueManagement(linklayer.Beacon, sdk.Broadcast)
}

// sendAsAccessPoint reports whether it was the turn of a management frame.
func (m *Mac) sendAsAccessPoint() bool {
	if len(m.turns) == 0 || m.waiting[m.turns[0]] == nil {
		return false
	}
	if kind := m.turns[0]; kind == linklayer.Beacon {
		m.sendManagement(kind, sentBeacon, m.managementTime(kind))
	} else if m.sendManagement(kind, sentManagement, m.answeredWithin(m.managementTime(kind))) {
		m.responding = kind
	}
	return true
}

// serveRequest reports whether the access point was free to take a client's request.
func (m *Mac) serveRequest(request linklayer.FrameKind, from int32) bool {
	response := request
	switch request {
	case linklayer.ProbeRequest:
		response = linklayer.ProbeResponse
	case linklayer.AssociationRequest:
		response = linklayer.AssociationResponse
	}
	if m.state != nothingSent || m.waiting[response] != nil {
		return false
	}
	m.queueManagement(response, from)
	m.moveOn()
	return true
}

// finishResponse is called when an ACK comes for a management frame.
func (m *Mac) finishResponse() {
	if m.isAccessPoint() {
		m.endTurn(m.responding, m.responding != linklayer.ProbeResponse)
	}
}

// abandonResponse takes a client on even if its last ACK is lost.
func (m *Mac) abandonResponse() {
	if m.state == sentBeacon {
		m.endTurn(linklayer.Beacon, false)
	} else {
		m.endTurn(m.responding, m.responding == linklayer.AssociationResponse)
	}
}

func (m *Mac) endTurn(kind linklayer.FrameKind, admits bool) {
	if p := m.waiting[kind]; p != nil && admits {
		m.clients[linklayer.Header.Of(p).Destination] = true
	}
	m.forget(&m.waiting[kind])
	if len(m.turns) > 0 {
		m.turns = append(m.turns[:0], m.turns[1:]...)
	}
	m.startBackoff(0)
}
