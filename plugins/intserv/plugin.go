// Package intserv provides the receiving end of ns-2's signalling for
// Integrated Services (RFC 1633), in which a sender asks for a token bucket.
package intserv

import "nsgo/sdk"

// The packet types of the signalling, with ns-2's numbers.
const (
	TypeRequest sdk.PacketType = 20
	TypeAccept  sdk.PacketType = 21
	TypeReject  sdk.PacketType = 25
)

// Reservation is what a sender asks for, and whether every link so far has agreed.
type Reservation struct {
	Rate     float64 // bits a second
	Bucket   int32   // bits
	Admitted bool
}

// Header is where a packet holds its Reservation.
var Header = sdk.NewHeader[Reservation]("Resv")

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "intserv", Version: "1.0.0", Help: "a sink that answers requests for reservations",
		Classes: []*sdk.Class{{
			Name: "Agent/SAack", Help: "a sink that tells each sender whether its reservation was admitted",
			New: func() sdk.Instance { return &Responder{} },
		}},
		Headers: []sdk.HeaderLayout{Header},
		PacketTypes: []sdk.TypeName{
			{Type: TypeRequest, Name: "sa_req"}, {Type: TypeAccept, Name: "sa_accept"}, {Type: TypeReject, Name: "sa_reject"},
		},
	}
}

// Responder is a sink for any number of senders.
type Responder struct {
	sdk.Agent
}

// Receive returns a request to its sender with the verdict, and consumes anything else.
func (r *Responder) Receive(p *sdk.Packet) {
	if p.Type != TypeRequest {
		r.Agent.Receive(p)
		return
	}
	reservation, answer := *Header.Of(p), r.NewPacket(p.Size)
	answer.Type, answer.Dst, answer.Flow, answer.Priority = TypeReject, p.Src, p.Flow, p.Priority
	if reservation.Admitted {
		answer.Type = TypeAccept
	}
	*Header.Of(answer) = reservation
	r.Free(p)
	r.Send(answer)
}
