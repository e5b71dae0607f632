// Package mobileip is Mobile IP (RFC 2002; manual section 16.2.2), over links or over the air.
package mobileip

import (
	_ "embed"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

var (
	//go:embed wired.tcl
	wiredNodes string
	//go:embed wireless.tcl
	wirelessNodes string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "mobileip", Version: "1.0.0", Help: "home agents, foreign agents and the hosts that move between them",
		Classes:     []*sdk.Class{StationClass(), HostClass(), EncapsulatorClass(), DecapsulatorClass()},
		Headers:     []sdk.HeaderLayout{Header, TunnelHeader, udp.Header, sdk.HopHeader},
		PacketTypes: []sdk.TypeName{udp.NumberedType(udp.Type, "udp")},
		Scripts:     []sdk.Script{{Name: "wired.tcl", Text: wiredNodes}, {Name: "wireless.tcl", Text: wirelessNodes}},
	}
}
