// Package dsdv is Destination-Sequenced Distance Vector routing (Perkins and
// Bhagwat, SIGCOMM 1994; manual section 16.1.5).
package dsdv

import (
	_ "embed"

	"nsgo/plugins/message"
	"nsgo/sdk"
)

//go:embed setup.tcl
var setup string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "dsdv", Version: "1.0.0", Help: "distance vector routing for ad hoc networks",
		Classes:     []*sdk.Class{AgentClass()},
		Headers:     []sdk.HeaderLayout{sdk.HopHeader},
		PacketTypes: message.Plugin().PacketTypes,
		Scripts:     []sdk.Script{{Name: "setup.tcl", Text: setup}},
	}
}
