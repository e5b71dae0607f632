package wireless

import "nsgo/sdk"

// Antenna radiates equally in all directions.
type Antenna struct {
	sdk.Object
	X            float64 `ns:"X_=0" help:"metres east of its node"`
	Y            float64 `ns:"Y_=0" help:"metres north of its node"`
	Z            float64 `ns:"Z_=1.5" help:"metres above its node"`
	TransmitGain float64 `ns:"Gt_=1.0" help:"gain when sending"`
	ReceiveGain  float64 `ns:"Gr_=1.0" help:"gain when receiving"`
}

// AntennaClass is Antenna/OmniAntenna.
func AntennaClass() *sdk.Class {
	return &sdk.Class{Name: "Antenna/OmniAntenna", Help: "an antenna with the same gain all round", New: func() sdk.Instance { return &Antenna{} }}
}
