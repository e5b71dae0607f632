// Package wireless provides mobile nodes and their radios, channels, energy,
// queues and traces, and IEEE 802.11 (manual chapters 16, 18 and 19).
//
// A routing protocol embeds [Router]; docs/plugins/wireless.md has the contract.
package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "wireless", Version: "1.0.0", Help: "mobile nodes, radios and IEEE 802.11",
		Classes: []*sdk.Class{DumbAgentClass()},
		Headers: append(linklayer.Headers(), radio.Header),
	}
}
