package multicast

import (
	"strings"

	"nsgo/sdk"
)

// controlTypes are the messages between routers, with ns-2's numbers.
func controlTypes() []sdk.TypeName {
	return []sdk.TypeName{{Type: 8, Name: prune}, {Type: 9, Name: graft}, {Type: 10, Name: "graftAck"}, {Type: 11, Name: "join"}, {Type: 12, Name: "assert"}}
}

const (
	prune = "prune"
	graft = "graft"
)

// control carries a protocol's messages to its peer on a neighbour.
type control struct {
	sdk.Agent
	size int `ns:"packetSize_=80,min=0" help:"bytes in a message"`
}

func controlClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/Mcast/Control", Help: "sends a multicast protocol's prunes and grafts, and calls its recv-TYPE for those that arrive",
		New: func() sdk.Instance { return &control{} },
		Script: `
Agent/Mcast/Control instproc init protocol {
    $self next
    $self set proto_ $protocol
}
Agent/Mcast/Control instproc send {type from source group args} {$self post $type [list $from $source $group {*}$args]}
Agent/Mcast/Control instproc deliver {type interface words} {
    [$self set proto_] recv-$type {*}[linsert $words 3 $interface]
}
`,
		Commands: []sdk.Command{{Name: "post", Args: "type words", Help: "send a message to the peer", Run: (*control).post}},
	}
}

func (c *control) post(kind, words string) {
	var kinds []string
	for _, known := range controlTypes() {
		if kinds = append(kinds, known.Name); known.Name == kind {
			c.Type = known.Type
			p := c.NewPacket(c.size)
			p.Data = append(p.Data, words...)
			c.Send(p)
			return
		}
	}
	c.Failf("%q is no kind of control message; use %s", kind, strings.Join(kinds, ", "))
}

func (c *control) Receive(p *sdk.Packet) {
	kind, in, words := c.TypeName(p.Type), p.Interface, string(p.Data)
	c.Free(p)
	c.Self().Call("deliver", kind, in, words)
}
