package wireless

import (
	"slices"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// transceiver is a kind of wireless interface.
type transceiver interface {
	base() *Phy
	// sense is called with a frame's first bit.
	sense(e *emission)
	// reach is the metres beyond which its frames cannot matter.
	reach(antennaHeight float64) float64
}

// Phy is a half-duplex radio that judges each frame by its power alone (manual section 16.1.3).
type Phy struct {
	transceiver transceiver
	node        *MobileNode
	antenna     *Antenna
	propagation propagation
	channel     *Channel
	place       int // in the channel's roster, or -1
	wavelength  float64
	hearer      radio.Hearer // UpTarget, if it is one

	CaptureRatio     float64 `ns:"CPThresh_=10.0" help:"times stronger that a frame must be to survive another"`
	SenseThreshold   float64 `ns:"CSThresh_=1.559e-11" help:"least watts that make the channel busy"`
	ReceiveThreshold float64 `ns:"RXThresh_=3.652e-10" help:"least watts at which a frame can be read"`
	Power            float64 `ns:"Pt_=0.28183815" help:"watts radiated"`
	Frequency        float64 `ns:"freq_=914e+6" help:"hertz; read when the interface is made"`
	Loss             float64 `ns:"L_=1.0" help:"system loss"`

	linklayer.Phy
	meter
}

// PhyClass is Phy/WirelessPhy.
func PhyClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy/WirelessPhy", Help: "a radio",
		New: func() sdk.Instance { return &Phy{} }, Extends: linklayer.PhyClass(),
		Defaults: map[string]string{"bandwidth_": "2e6"},
		Commands: append([]sdk.Command{
			{Name: "node", Args: "node", Help: "name its node", Run: (*Phy).setNode},
			{Name: "antenna", Args: "antenna", Help: "name its antenna", Run: func(phy *Phy, antenna *Antenna) { phy.antenna = antenna }},
			{Name: "propagation", Args: "model", Help: "name the model by which it hears", Run: func(phy *Phy, model propagation) { phy.propagation = model }},
			{Name: "up-target", Args: "object", Help: "pass packets up to object", Run: func(phy *Phy, to sdk.Ref) {
				phy.UpTarget = to
				phy.hearer, _ = to.Local().(radio.Hearer)
			}},
		}, meterCommands()...),
	}
}

// Init fixes the wavelength.
func (phy *Phy) Init(args []sdk.Word) error {
	phy.transceiver, phy.place, phy.wavelength = phy.Self().Local().(transceiver), -1, speedOfLight/phy.Frequency
	phy.startMeter()
	return phy.Phy.Init(args)
}

func (phy *Phy) base() *Phy { return phy }

func (phy *Phy) setNode(node *MobileNode) {
	phy.node, phy.Node = node, node.Self()
	if !slices.Contains(node.interfaces, phy) {
		node.interfaces = append(node.interfaces, phy)
	}
}

func (phy *Phy) checkParts() {
	switch {
	case phy.node == nil:
		phy.Failf("it is on no node; add `$phy node $node`")
	case phy.antenna == nil:
		phy.Failf("it has no antenna; add `$phy antenna [new Antenna/OmniAntenna]`")
	case phy.propagation == nil:
		phy.Failf("it has no propagation model; add `$phy propagation [new Propagation/TwoRayGround]`")
	}
}

func (phy *Phy) reach(antennaHeight float64) float64 {
	return phy.propagation.reach(phy, phy.SenseThreshold, 1, antennaHeight)
}

// Receive sends a frame from the MAC.
func (phy *Phy) Receive(p *sdk.Packet) {
	phy.checkParts()
	if phy.node.energy != nil && !phy.payToSend(linklayer.Header.Of(p).Airtime) {
		phy.Free(p)
		return
	}
	phy.Channel.SendFrom(p, phy.Self())
}

// powerOf is the watts with which a frame reaches this interface now.
func (phy *Phy) powerOf(e *emission) float64 {
	now := phy.Now()
	phy.node.advance(now)
	e.sender.node.advance(now)
	return phy.propagation.received(e, phy)
}

func (phy *Phy) sense(e *emission) {
	metered := phy.node.energy != nil
	if metered && !phy.canListen() {
		return
	}
	watts := phy.powerOf(e)
	if watts < phy.SenseThreshold {
		return
	}
	if metered {
		phy.payToReceive(e.frame.Airtime)
	}
	e.frame.Hold()
	arrival := radio.Arrival{
		Broadcast: e.frame, Reception: radio.Reception{Power: watts, CaptureRatio: phy.CaptureRatio},
		Corrupt: watts < phy.ReceiveThreshold || e.frame.Packet.Errors != 0,
	}
	if phy.hearer != nil {
		phy.hearer.Hear(arrival)
	} else {
		phy.UpTarget.Send(arrival.Take())
	}
}
