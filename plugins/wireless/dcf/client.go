package dcf

import (
	"fmt"
	"slices"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// failuresBeforeHandoff is the lost ACKs of one frame after which a station looks for another access point.
const failuresBeforeHandoff = 3

// probeStage is how far an active scan has got.
type probeStage uint8

const (
	notProbing probeStage = iota
	awaitingAnyFrame
	awaitingResponses
)

// client is a station's side of infrastructure mode.
type client struct {
	probing           probeStage
	heardWhileProbing bool
	scan              *sdk.Timer
	scansActively     bool
	probeIsDue        bool
	authenticated     bool
	associated        bool
	handingOff        bool
	// candidates are the access points heard, the oldest first.
	candidates []candidate
}

type candidate struct {
	address int32
	power   float64
}

func (m *Mac) startScan(kind string) error {
	switch kind {
	case "ACTIVE":
		m.scansActively, m.probeIsDue = true, true
		m.scan.Reset(m.ProbeDelay)
	case "PASSIVE":
		m.scansActively = false
		m.scan.Reset(m.ListeningTime)
	default:
		return fmt.Errorf("there is no scan type %q; use ACTIVE or PASSIVE", kind)
	}
	return nil
}

func (m *Mac) startHandoff() {
	m.Stdout().Printf("Client %d: Handoff Attempted\n", m.Address)
	m.associated, m.authenticated, m.handingOff, m.scansActively = false, false, true, true
	m.queueManagement(linklayer.ProbeRequest, sdk.Broadcast)
}

func (m *Mac) continueScan() {
	switch {
	case m.probeIsDue:
		m.probeIsDue = false
		m.queueManagement(linklayer.ProbeRequest, sdk.Broadcast)
	case m.probing == awaitingAnyFrame && m.heardWhileProbing:
		m.probing = awaitingResponses
		m.scan.Reset(m.MaxProbeTime)
	case m.probing == awaitingAnyFrame:
		m.probing = notProbing
	case m.probing == awaitingResponses:
		m.probing, m.heardWhileProbing = notProbing, false
		if len(m.candidates) == 0 {
			m.Stdout().Printf("No APs in range\n")
		} else if !m.authenticated {
			m.join()
		}
	default:
		m.join()
	}
}

// join takes the next step towards being associated.
func (m *Mac) join() {
	switch {
	case m.isAccessPoint() || m.associated:
	case m.authenticated:
		m.queueManagement(linklayer.AssociationRequest, m.accessPoint)
	default:
		m.queueManagement(linklayer.Authentication, m.strongestCandidate())
	}
}

// strongestCandidate prefers the latest of equals. With none, the request is broadcast.
func (m *Mac) strongestCandidate() int32 {
	best := candidate{address: sdk.Broadcast}
	for _, c := range m.candidates {
		if c.power >= best.power {
			best = c
		}
	}
	return best.address
}

// sendAsStation reports whether a request to an access point was waiting.
func (m *Mac) sendAsStation() bool {
	exchange := func(request, response linklayer.FrameKind) {
		m.sendManagement(request, sentManagement, m.managementTime(request)+maxPropagation+m.MaxProbeTime+m.managementTime(response)+maxPropagation)
	}
	switch {
	case m.isAccessPoint():
		return false
	case m.waiting[linklayer.ProbeRequest] != nil:
		if m.sendManagement(linklayer.ProbeRequest, sentManagement, m.managementTime(linklayer.ProbeRequest)+maxPropagation) {
			m.probing = awaitingAnyFrame
			m.scan.Reset(m.MinProbeTime)
		}
	case m.waiting[linklayer.Authentication] != nil:
		exchange(linklayer.Authentication, linklayer.Authentication)
	case m.waiting[linklayer.AssociationRequest] != nil:
		exchange(linklayer.AssociationRequest, linklayer.AssociationResponse)
	default:
		return false
	}
	return true
}

// abandonRequest asks again, unless it was a probe.
func (m *Mac) abandonRequest() {
	for _, kind := range [...]linklayer.FrameKind{linklayer.Authentication, linklayer.AssociationRequest} {
		if m.waiting[kind] != nil {
			m.forget(&m.waiting[kind])
			m.join()
			return
		}
	}
	m.forget(&m.waiting[linklayer.ProbeRequest])
}

// hearAccessPoint reports whether the station was free to take the frame.
func (m *Mac) hearAccessPoint(a radio.Arrival) bool {
	switch a.Kind {
	case linklayer.Beacon:
		if m.state != nothingSent {
			return false
		}
		if !m.scansActively && !m.authenticated && !m.associated {
			m.noteBeacon(candidate{a.Source, a.Power})
		}
	case linklayer.ProbeResponse:
		m.candidates = append(m.candidates, candidate{a.Source, a.Power})
		m.answer(a.Source)
	case linklayer.Authentication:
		m.hearAuthentication(a)
	case linklayer.AssociationResponse:
		m.forget(&m.waiting[linklayer.AssociationRequest])
		m.timeout.Stop()
		m.associated, m.handingOff, m.candidates = true, false, nil
		m.answer(a.Source)
	}
	return true
}

func (m *Mac) noteBeacon(heard candidate) {
	if i := slices.IndexFunc(m.candidates, func(c candidate) bool { return c.address == heard.address }); i >= 0 {
		m.candidates[i] = heard
	} else {
		m.candidates = append(m.candidates, heard)
	}
}

// hearAuthentication gives up the station's own request even for another station's broadcast one, as in ns-2.
func (m *Mac) hearAuthentication(a radio.Arrival) {
	m.forget(&m.waiting[linklayer.Authentication])
	m.timeout.Stop()
	if a.Destination != sdk.Broadcast {
		if m.handingOff && m.accessPoint != a.Source {
			m.Stdout().Printf("Client %d: Handoff from AP %d to AP %d\n", m.Address, m.accessPoint, a.Source)
		}
		m.authenticated, m.accessPoint = true, a.Source
		m.prepareACK(a.Source)
		m.scan.Reset(m.SIFS + m.replyTime() + m.MaxProbeTime)
	}
	m.moveOn()
}
