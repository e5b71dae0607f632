// Package udp provides the UDP agent (RFC 768; manual section 33.1) and the
// loss monitor that counts what one delivers (manual section 10.7).
package udp

import (
	_ "embed"

	"nsgo/sdk"
)

// The packet types of UDP, with ns-2's numbers.
const (
	// Type is that of a datagram.
	Type sdk.PacketType = 1
	// TypeCBR is that of a datagram from a constant bit rate source.
	TypeCBR sdk.PacketType = 2
)

// Datagram numbers a packet. Real UDP has no such header; ns-2 borrows RTP's
// so that traces and loss monitors can tell packets apart.
type Datagram struct {
	Sequence int32
	// StartsBurst is RTP's marker bit.
	StartsBurst bool
}

// Header is where a packet holds its Datagram.
var Header = sdk.NewHeader[Datagram]("RTP")

// NumberedType declares a packet type whose traces show the Datagram's sequence number.
func NumberedType(number sdk.PacketType, name string) sdk.TypeName {
	return sdk.TypeName{Type: number, Name: name, Sequence: Header.Field("Sequence")}
}

//go:embed old_cbr.tcl
var oldCBR string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "udp", Version: "1.0.0", Help: "UDP, and a sink that counts losses",
		Classes:     []*sdk.Class{AgentClass(), LossMonitorClass()},
		Headers:     []sdk.HeaderLayout{Header},
		PacketTypes: []sdk.TypeName{NumberedType(Type, "udp"), NumberedType(TypeCBR, "cbr")},
		Scripts:     []sdk.Script{{Name: "old_cbr.tcl", Text: oldCBR}},
	}
}
