package lan

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// WiredPhy is a station's tap on the cable.
type WiredPhy struct {
	linklayer.Phy
	Bandwidth float64 `ns:"bandwidth_=10e6,bandwidth" help:"bit rate of the cable"`
}

// WiredPhyClass is Phy/WiredPhy.
func WiredPhyClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy/WiredPhy", Help: "an interface to a cable", Extends: linklayer.PhyClass(),
		New: func() sdk.Instance { return &WiredPhy{} },
	}
}
