// Package dsr is Dynamic Source Routing (RFC 4728; manual section 16.1.5), with
// its flow state extension and a path cache.
package dsr

import (
	_ "embed"

	"nsgo/sdk"
)

// Type is that of a packet with nothing but DSR options, with ns-2's number.
const Type sdk.PacketType = 37

//go:embed node.tcl
var node string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "dsr", Version: "1.0.0", Help: "source routing for ad hoc networks",
		Classes:     []*sdk.Class{AgentClass()},
		Headers:     []sdk.HeaderLayout{Header, sdk.HopHeader},
		PacketTypes: []sdk.TypeName{{Type: Type, Name: "DSR"}},
		Scripts:     []sdk.Script{{Name: "node.tcl", Text: node}},
	}
}
