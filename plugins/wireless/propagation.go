package wireless

import (
	"math"

	"nsgo/sdk"
)

// roughPi is ns-2's value.
const roughPi = 3.1415926535897

// propagation is a model of how a signal fades (manual chapter 18).
type propagation interface {
	sdk.Instance
	// received gives the watts that reach an interface. Both nodes are up to date.
	received(e *emission, to *Phy) float64
	// reach gives the metres at which a signal fades to threshold, between antennas of one height.
	reach(from *Phy, threshold, gain, height float64) float64
}

func propagationClass[T any, P interface {
	*T
	propagation
}](name, help string, commands ...sdk.Command) *sdk.Class {
	return &sdk.Class{
		Name: "Propagation/" + name, Help: help, New: func() sdk.Instance { return P(new(T)) },
		Commands: append(commands, sdk.Command{
			Name: "topography", Args: "topography", Help: "accepted; the ground is flat", Run: func(*sdk.Object, *Topography) {},
		}),
	}
}

// friis is the free-space power at so many metres (H. T. Friis, Proc. IRE 34, 1946).
func friis(e *emission, to *Phy, metres float64) float64 {
	if metres == 0 {
		return e.power
	}
	spread := to.wavelength / (fourPi() * metres)
	return e.power * e.sender.antenna.TransmitGain * to.antenna.ReceiveGain * (spread * spread) / to.Loss
}

func fourPi() float64 { return 4 * float64(roughPi) }

// antennaDistance is the metres between two interfaces' antennas.
func antennaDistance(from, to *Phy) float64 {
	a, b := from.node, to.node
	return length((b.X+to.antenna.X)-(a.X+from.antenna.X), (b.Y+to.antenna.Y)-(a.Y+from.antenna.Y), (b.Z+to.antenna.Z)-(a.Z+from.antenna.Z))
}

// FreeSpace has one clear path (manual section 18.1).
type FreeSpace struct {
	sdk.Object
}

func (m *FreeSpace) received(e *emission, to *Phy) float64 {
	metres := antennaDistance(e.sender, to)
	watts := friis(e, to, metres)
	m.Stdout().Printf("%f: d: %f, Pr: %e\n", m.Now(), metres, watts) // ns-2 prints this for every reception
	return watts
}

func (m *FreeSpace) reach(from *Phy, threshold, gain, _ float64) float64 {
	return math.Sqrt(from.Power*gain*from.wavelength*from.wavelength/(from.Loss*threshold)) / fourPi()
}

// TwoRayGround adds a reflection from the ground, beyond the distance where that matters (manual section 18.2).
type TwoRayGround struct {
	sdk.Object
	// ns-2 works the crossover out again only when the heights change.
	senderHeight, receiverHeight, crossover float64
}

func (m *TwoRayGround) received(e *emission, to *Phy) float64 {
	from := e.sender
	a, b := from.node, to.node
	metres := length((b.X+to.antenna.X)-(a.X+from.antenna.X), (b.Y+to.antenna.Y)-(a.Y+from.antenna.Y), b.Z-a.Z)
	if a.Z != b.Z {
		m.Stdout().Printf("mobile/tworayground.cc: TwoRayGround propagation model assume flat ground\n")
	}
	ht, hr := a.Z+from.antenna.Z, b.Z+to.antenna.Z
	if ht != m.senderHeight || hr != m.receiverHeight {
		m.senderHeight, m.receiverHeight, m.crossover = ht, hr, fourPi()*ht*hr/to.wavelength
	}
	if metres <= m.crossover {
		return friis(e, to, metres)
	}
	return e.power * from.antenna.TransmitGain * to.antenna.ReceiveGain * (hr * hr * ht * ht) / (metres * metres * metres * metres * to.Loss)
}

func (m *TwoRayGround) reach(from *Phy, threshold, gain, height float64) float64 {
	return math.Sqrt(math.Sqrt(from.Power * gain * (height * height * height * height) / threshold))
}
