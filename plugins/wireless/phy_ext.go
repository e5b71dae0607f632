package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

type phyState uint8

const (
	searching phyState = iota
	readingPreamble
	readingBody
	transmitting
)

// The reasons for which a PhyExt loses a frame, as traces print them.
const (
	lostWhileSending   = "TXB"
	lostWhileSearching = "SXB"
	lostInPreamble     = "PXB"
	lostInBody         = "RXB"
	lostToOwnFrame     = "INT"
	bodyBelowNoise     = "DND"
	preambleBelowNoise = "PND"
)

// sensed is a frame and the watts with which it arrives.
type sensed struct {
	emission
	watts float64
}

// PhyExt judges each frame against the sum of all others and the noise (Chen and others, MSWiM 2007; manual section 16.3.5).
type PhyExt struct {
	Phy
	PreambleSeconds  float64 `ns:"HeaderDuration_=0.000020,min=0" help:"seconds in the preamble and PLCP header"`
	BasicScheme      int     `ns:"BasicModulationScheme_=0,min=0,max=3" help:"modulation of that header"`
	CapturesPreamble bool    `ns:"PreambleCaptureSwitch_=1" help:"turn to a stronger frame during a preamble"`
	CapturesBody     bool    `ns:"DataCaptureSwitch_=0" help:"turn to a stronger frame during a body"`
	PreambleCapture  float64 `ns:"SINR_PreambleCapture_=3.1623" help:"ratio that a frame needs to capture during a preamble"`
	BodyCapture      float64 `ns:"SINR_DataCapture_=10.0" help:"ratio that a frame needs to capture during a body"`
	Noise            float64 `ns:"noise_floor_=7.96159e-14" help:"watts of noise"`
	LeastCounted     float64 `ns:"PowerMonitorThresh_=2.653e-14" help:"least watts that count as interference"`
	TracedMetres     float64 `ns:"trace_dist_=1e6" help:"trace lost frames only from senders this near"`
	Logs             int     `ns:"PHY_DBG_=0,inert" help:"makes ns-2 print every change of state"`

	state     phyState
	current   sensed
	corrupt   bool
	mac       radio.Supervisor
	stateEnds *sdk.Timer
	monitor   powerMonitor
}

// PhyExtClass is Phy/WirelessPhyExt.
func PhyExtClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy/WirelessPhyExt", Help: "a radio that adds up interference, for Mac/802_11Ext",
		New: func() sdk.Instance { return &PhyExt{} }, Extends: PhyClass(),
		Defaults: map[string]string{"CPThresh_": "0", "CSThresh_": "6.30957e-12", "RXThresh_": "0", "Pt_": "0.1", "freq_": "5.18e+9"},
		Commands: []sdk.Command{{Name: "up-target", Args: "mac", Help: "name its MAC", Run: func(phy *PhyExt, to sdk.Ref) {
			if phy.mac, _ = to.Local().(radio.Supervisor); phy.mac == nil {
				phy.Failf("it works only straight under a Mac/802_11Ext; use `-macType Mac/802_11Ext`, with no -IncomingErrProc")
			}
			phy.UpTarget = to
		}}},
	}
}

// Init starts it searching.
func (phy *PhyExt) Init(args []sdk.Word) error {
	phy.stateEnds = phy.NewTimer(phy.endState)
	phy.monitor = powerMonitor{watts: phy.Noise, busyFrom: phy.SenseThreshold, leastCounted: phy.LeastCounted, timer: phy.NewTimer(phy.endSignals)}
	return phy.Phy.Init(args)
}

func (phy *PhyExt) reach(antennaHeight float64) float64 {
	return phy.propagation.reach(&phy.Phy, phy.LeastCounted, phy.antenna.ReceiveGain*phy.antenna.TransmitGain, antennaHeight)
}

func (phy *PhyExt) enter(state phyState) {
	if (phy.state == searching) != (state == searching) && phy.totalPower() < phy.SenseThreshold {
		phy.mac.SenseCarrier(state != searching)
	}
	phy.state = state
}

// Receive sends a frame from the MAC, and abandons any that is arriving.
func (phy *PhyExt) Receive(p *sdk.Packet) {
	phy.checkParts()
	if phy.state == transmitting {
		phy.Failf("its MAC sent a frame while it was sending another")
	} else if phy.state != searching {
		phy.abandon(lostToOwnFrame)
	}
	airtime := linklayer.Header.Of(p).Airtime
	phy.enter(transmitting)
	phy.stateEnds.Reset(airtime)
	phy.addSignal(phy.Power, airtime)
	phy.DownTarget.SendFrom(p, phy.Self())
}

func (phy *PhyExt) sense(e *emission) {
	arriving := sensed{*e, phy.powerOf(e)}
	phy.addSignal(arriving.watts, e.frame.Airtime)
	ratio := phy.sinr(arriving.watts)
	switch phy.state {
	case transmitting:
		phy.traceLoss(arriving, lostWhileSending)
	case searching:
		phy.lockOnOrLose(arriving, ratio >= phy.preambleSINR(), lostWhileSearching)
	case readingPreamble:
		drowned := phy.sinr(phy.current.watts) < phy.preambleSINR()
		captures := drowned && phy.CapturesPreamble && ratio >= phy.PreambleCapture
		if drowned {
			phy.abandon(lostInPreamble)
		}
		if phy.lockOnOrLose(arriving, captures, lostInPreamble); drowned && !captures {
			phy.enter(searching)
		}
	case readingBody:
		drowned := phy.bodyIsDrowned()
		captures := drowned && phy.CapturesBody && ratio >= phy.BodyCapture
		if phy.corrupt = phy.corrupt || drowned; captures {
			phy.abandon(lostInBody)
		}
		phy.lockOnOrLose(arriving, captures, lostInBody)
	}
}

func (phy *PhyExt) preambleSINR() float64 { return radio.Scheme(phy.BasicScheme).LeastSINR() }

func (phy *PhyExt) bodyIsDrowned() bool {
	return phy.sinr(phy.current.watts) < radio.SchemeOf(phy.current.frame.Packet).LeastSINR()
}

func (phy *PhyExt) lockOnOrLose(arriving sensed, locks bool, reason string) {
	if !locks {
		phy.traceLoss(arriving, reason)
		return
	}
	arriving.frame.Hold()
	phy.current, phy.corrupt = arriving, arriving.frame.Packet.Errors != 0
	phy.enter(readingPreamble)
	phy.stateEnds.Reset(phy.PreambleSeconds)
}

func (phy *PhyExt) abandon(reason string) {
	phy.stateEnds.Stop()
	phy.traceLoss(phy.current, reason)
	phy.current.frame.Release()
}

func (phy *PhyExt) endState() {
	switch phy.state {
	case transmitting:
		phy.mac.EndTransmission()
		phy.enter(searching)
	case readingPreamble:
		phy.corrupt = phy.corrupt || phy.bodyIsDrowned()
		phy.enter(readingBody)
		phy.stateEnds.Reset(phy.current.frame.Airtime - phy.PreambleSeconds)
	default:
		if phy.enter(searching); phy.corrupt {
			phy.abandon(lostInBody)
			phy.mac.FailReception()
		} else {
			phy.mac.EndReception(radio.Arrival{Broadcast: phy.current.frame, Reception: radio.Reception{Power: phy.current.watts}})
		}
	}
}

func (phy *PhyExt) traceLoss(lost sensed, reason string) {
	phy.node.advance(phy.Now())
	lost.sender.node.advance(phy.Now())
	if phy.DropTarget.IsZero() || antennaDistance(&phy.Phy, lost.sender) >= phy.TracedMetres {
		return
	}
	if lost.watts < phy.preambleSINR()*phy.Noise {
		reason = preambleBelowNoise
	} else if lost.watts < radio.SchemeOf(lost.frame.Packet).LeastSINR()*phy.Noise {
		reason = bodyBelowNoise
	}
	phy.DropFor(phy.CopyPacket(lost.frame.Packet), reason)
}
