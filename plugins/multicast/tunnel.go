package multicast

import (
	"nsgo/pluginapi"
	"nsgo/sdk"
)

const typeEncapsulated sdk.PacketType = 32

// tunnel is what the outer packet hides of the inner one (RFC 2003). The inner one's other headers and data ride along as they are.
type tunnel struct {
	Inner pluginapi.Common
}

var tunnelHeader = sdk.NewHeader[tunnel]("Encap")

// encapsulator wraps each packet that it is given in one for its peer.
type encapsulator struct {
	sdk.Agent
	enabled  int `ns:"status_=1" help:"0 passes packets on as they are"`
	overhead int `ns:"overhead_=20" help:"bytes added to each packet"`
	copies   sdk.Ref
}

func encapsulatorClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/Encapsulator", Help: "sends the packets that it is given through a tunnel to its peer",
		New: func() sdk.Instance { return &encapsulator{} },
		Commands: []sdk.Command{
			{Name: "decap-target", Help: "the object that gets a plain copy", Run: func(e *encapsulator) sdk.Ref { return e.copies }},
			{Name: "decap-target", Args: "object", Help: "give object a plain copy of each packet", Run: func(e *encapsulator, to sdk.Ref) { e.copies = to }},
		},
	}
}

func (e *encapsulator) Receive(p *sdk.Packet) {
	if !e.copies.IsZero() {
		e.copies.SendAndWait(e.CopyPacket(p))
	}
	if e.enabled != 0 {
		if tunnelHeader.Find(p) != nil {
			e.Failf("it was given a packet that is already in a tunnel; tunnels cannot be nested")
		}
		outer := e.NewPacket(p.Size + e.overhead)
		outer.Type, outer.Timestamp = typeEncapsulated, p.Timestamp
		tunnelHeader.Of(p).Inner, p.Common = p.Common, outer.Common
		e.Free(outer)
	}
	e.Send(p)
}

// decapsulator unwraps packets and gives them to its node.
type decapsulator struct {
	sdk.Agent
}

func decapsulatorClass() *sdk.Class {
	return &sdk.Class{Name: "Agent/Decapsulator", Help: "the end of a tunnel", New: func() sdk.Instance { return &decapsulator{} }}
}

func (d *decapsulator) Receive(p *sdk.Packet) {
	header := tunnelHeader.Find(p)
	if header == nil && p.Dst == (sdk.Address{Node: d.Node, Port: d.Port}) {
		d.Failf("it was sent a %s packet that is in no tunnel; connect an Agent/Encapsulator to it", d.TypeName(p.Type))
	}
	if header != nil {
		p.Common = header.Inner
		tunnelHeader.Remove(p)
	}
	d.Send(p)
}
