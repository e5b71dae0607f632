package gen

import (
	"cmp"
	"fmt"
	"io"
	"math"

	"nsgo/pluginapi/units"
)

// Threshold is a radio and the distance that it should reach.
type Threshold struct {
	Model                         string // FreeSpace, TwoRayGround or Shadowing
	Distance                      float64
	Power, Frequency, SystemLoss  float64
	TransmitGain, ReceiveGain     float64
	TransmitHeight, ReceiveHeight float64 // for two-ray ground
	// For shadowing:
	PathLossExponent, Deviation, ReferenceDistance float64
	Share                                          float64 // of packets to be received at Distance
}

const speedOfLight = 3e8

func (t Threshold) check() error {
	if !(t.Share > 0 && t.Share < 1) {
		return fmt.Errorf("the share of packets received is %g; give a number between 0 and 1", t.Share)
	}
	return cmp.Or(checkPositive("the distance", t.Distance), checkPositive("the power", t.Power),
		checkPositive("the frequency", t.Frequency), checkPositive("the system loss", t.SystemLoss),
		checkPositive("the transmit gain", t.TransmitGain), checkPositive("the receive gain", t.ReceiveGain),
		checkPositive("the transmit height", t.TransmitHeight), checkPositive("the receive height", t.ReceiveHeight),
		checkPositive("the path loss exponent", t.PathLossExponent), checkNotNegative("the deviation", t.Deviation),
		checkPositive("the reference distance", t.ReferenceDistance))
}

// Watts is the weakest signal that the radio must take.
func (t Threshold) Watts() (float64, error) {
	if err := t.check(); err != nil {
		return 0, err
	}
	switch t.Model {
	case "FreeSpace":
		return t.friis(t.Distance), nil
	case "TwoRayGround":
		return t.twoRayGround(), nil
	case "Shadowing":
		return t.shadowing(), nil
	}
	return 0, fmt.Errorf("the model is %q; give FreeSpace, TwoRayGround or Shadowing", t.Model)
}

// Write writes the line that sets the threshold.
func (t Threshold) Write(to io.Writer) error {
	watts, err := t.Watts()
	if err == nil {
		_, err = fmt.Fprintf(to, "Phy/WirelessPhy set RXThresh_ %s ;# %g m under Propagation/%s\n", units.General(watts), t.Distance, t.Model)
	}
	return err
}

func square(x float64) float64 { return x * x }

func (t Threshold) radiated() float64 { return t.Power * t.TransmitGain * t.ReceiveGain / t.SystemLoss }

func (t Threshold) friis(distance float64) float64 {
	return t.radiated() * square(speedOfLight/t.Frequency/(4*math.Pi*distance))
}

// twoRayGround is free space up to the crossover distance, where the two curves meet.
func (t Threshold) twoRayGround() float64 {
	return min(t.friis(t.Distance), t.radiated()*square(t.TransmitHeight*t.ReceiveHeight/square(t.Distance)))
}

func (t Threshold) shadowing() float64 {
	mean := -10 * t.PathLossExponent * math.Log10(t.Distance/t.ReferenceDistance)
	margin := t.Deviation * math.Sqrt2 * math.Erfcinv(2*t.Share)
	return t.friis(t.ReferenceDistance) * math.Pow(10, (mean+margin)/10)
}
