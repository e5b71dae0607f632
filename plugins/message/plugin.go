// Package message provides agents that carry a script's text, with which a
// protocol can be written in OTcl alone (manual section 10.5).
package message

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// Type is the packet type of a message, with ns-2's number.
const Type sdk.PacketType = 13

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "message", Version: "1.0.0", Help: "agents that carry a script's text",
		Classes:     []*sdk.Class{AgentClass(), PassingAgentClass()},
		Headers:     []sdk.HeaderLayout{udp.Header},
		PacketTypes: []sdk.TypeName{{Type: Type, Name: "message"}},
	}
}
