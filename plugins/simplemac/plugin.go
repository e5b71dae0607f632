// Package simplemac provides two wireless MACs that need no acknowledgments:
// Mac/Simple and Mac/Tdma (manual section 16.1.4).
package simplemac

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "simplemac", Version: "1.0.0", Help: "wireless MACs with no acknowledgments: Simple and TDMA",
		Classes: []*sdk.Class{SimpleClass(), TDMAClass()},
		Headers: append(linklayer.Headers(), radio.Header),
	}
}

func isFor(mac *linklayer.Mac, p *sdk.Packet) bool {
	destination := int(linklayer.Header.Of(p).Destination)
	return destination == mac.Address || destination == sdk.Broadcast
}
