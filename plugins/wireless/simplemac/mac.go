// Package simplemac provides two wireless MACs that need no acknowledgments:
// Mac/Simple and Mac/Tdma (manual section 16.1.4).
package simplemac

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

func isFor(mac *linklayer.Mac, p *sdk.Packet) bool {
	destination := int(linklayer.Header.Of(p).Destination)
	return destination == mac.Address || destination == sdk.Broadcast
}
