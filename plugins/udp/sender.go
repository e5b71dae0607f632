package udp

import "nsgo/sdk"

// Scripted is an object that can call the script.
type Scripted interface {
	Run(command string, args ...any) sdk.Word
}

// SenderOf is the number by which ns-2 names a packet's sender to a script: the
// top level of its address, which in a flat network is the node's ID.
func SenderOf(receiver Scripted, p *sdk.Packet) int {
	return p.Src.Node >> receiver.Run("AddrParams", "NodeShift", 1).Int()
}
