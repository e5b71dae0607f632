// Package aodv is Ad hoc On-Demand Distance Vector routing (RFC 3561) as ns-2
// has it: the link layer reports broken links, so there are no Hello messages.
//
// A variant embeds [Agent] and replaces some methods of [Handler].
package aodv

import "nsgo/sdk"

// Type is that of all AODV messages, with ns-2's number.
const Type sdk.PacketType = 38

// Headers are those that an Agent uses. The plugin of a variant lists them too.
func Headers() []sdk.HeaderLayout { return []sdk.HeaderLayout{Header, sdk.HopHeader} }

// PacketTypes are those that an Agent sends. The plugin of a variant lists them too.
func PacketTypes() []sdk.TypeName { return []sdk.TypeName{{Type: Type, Name: "AODV"}} }

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "aodv", Version: "1.0.0", Help: "on-demand routing for ad hoc networks",
		Classes: []*sdk.Class{AgentClass()}, Headers: Headers(), PacketTypes: PacketTypes(),
	}
}
