// Package radio is what a wireless MAC, in any process, knows of the interface under it.
package radio

import "nsgo/sdk"

// Reception says how a packet arrived.
type Reception struct {
	// Power is in watts.
	Power float64
	// CaptureRatio is how many times stronger a frame must be to survive this one.
	CaptureRatio float64
}

// Header is where a packet on its way up to the MAC holds its Reception.
var Header = sdk.NewHeader[Reception]("Radio")

// The signals that an interface takes from its MAC, for the energy model.
const (
	// SignalSleep and SignalWake turn the radio off and on.
	SignalSleep = "radio-sleep"
	SignalWake  = "radio-wake"
)

// PowerSaver is an interface whose node sleeps unless it has traffic or few neighbours.
type PowerSaver interface {
	// NoteSending says that the MAC has a packet to send.
	NoteSending()
	// NoteNeighbour says that the MAC has heard from this address.
	NoteNeighbour(address int)
}
