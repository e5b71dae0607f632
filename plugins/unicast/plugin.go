// Package unicast provides the routing of wired networks beyond static routes
// (manual chapter 30): distance vector, link state, session, manual and
// algorithmic routing, and the table that chooses among a node's protocols.
//
// A protocol in another plugin embeds Agent and is declared with ProtocolClass.
package unicast

import (
	_ "embed"

	"nsgo/sdk"
)

var (
	//go:embed central.tcl
	centralScript string
	//go:embed manual.tcl
	manualScript string
)

// The packet types, with ns-2's numbers.
const (
	DistanceVectorType sdk.PacketType = 16
	LinkStateType      sdk.PacketType = 47
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "unicast", Version: "1.0.0", Help: "DV, LS, Session, Manual and Algorithmic routing",
		Classes:     []*sdk.Class{tableClass(), peerClass(), directClass(), distanceVectorClass(), linkStateClass()},
		Headers:     []sdk.HeaderLayout{linkStateHeader},
		PacketTypes: []sdk.TypeName{{Type: DistanceVectorType, Name: "rtProtoDV"}, {Type: LinkStateType, Name: "rtProtoLS"}},
		Scripts:     []sdk.Script{{Name: "central.tcl", Text: centralScript}, {Name: "manual.tcl", Text: manualScript}},
	}
}
