package wireless

import (
	"fmt"
	"slices"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// The first characters of trace lines.
const (
	eventSend      = 's'
	eventReceive   = 'r'
	eventDrop      = 'D'
	eventForward   = 'f'
	eventEndOfSend = 'x'
)

const noReason = "---"

// Trace is CMUTrace: it writes a line for each packet that passes one layer of one node (manual section 16.1.6).
type Trace struct {
	sdk.Connector
	NodeID int `ns:"src_=0" help:"the ID of its node"`

	event byte
	layer string
	// inRouter is true of the layers RTR and TRP.
	inRouter        bool
	node            *MobileNode
	world           *world
	file, nam       sdk.Channel
	isNew, isTagged bool
	// namLevel is the level of energy that it last showed.
	namLevel int
}

func traceClasses() []*sdk.Class {
	class := func(name string, event byte, help string) *sdk.Class {
		return &sdk.Class{
			Name: "CMUTrace/" + name, Help: help,
			New: func() sdk.Instance { return &Trace{event: event, namLevel: fullLevel} },
			Commands: []sdk.Command{
				{Name: "attach", Args: "channel", Help: "write to channel", Run: func(t *Trace, to sdk.Channel) { t.file = to }},
				{Name: "namattach", Args: "channel", Help: "write for nam to channel", Run: func(t *Trace, to sdk.Channel) { t.nam = to }},
				{Name: "detach", Help: "stop writing", Run: func(t *Trace) { t.file, t.nam = sdk.Channel{}, sdk.Channel{} }},
				{Name: "node", Args: "node", Help: "name its node", Run: func(t *Trace, node *MobileNode) { t.node = node }},
				{Name: "newtrace", Args: "0|1", Help: "use the new format", Run: func(t *Trace, on int) { t.isNew = on != 0 }},
				{Name: "tagged", Args: "boolean", Help: "use the tagged format", Run: (*Trace).setTagged},
			},
		}
	}
	return []*sdk.Class{
		class("Send", eventSend, "traces the packets that a layer sends"),
		class("Recv", eventReceive, "traces the packets that a layer receives"),
		class("Drop", eventDrop, "traces the packets that a layer drops"),
		class("EOT", eventEndOfSend, "traces the end of each transmission"),
	}
}

// Init takes the name of the layer.
func (t *Trace) Init(args []sdk.Word) error {
	layers := []sdk.Word{"AGT", "RTR", "TRP", "IFQ", "MAC", "PHY"}
	if len(args) != 1 || !slices.Contains(layers, args[0]) {
		return fmt.Errorf("a wireless trace needs the name of its layer, one of %s", layers)
	}
	t.layer, t.inRouter, t.world = string(args[0]), args[0] == "RTR" || args[0] == "TRP", worldOf(t)
	return nil
}

func (t *Trace) setTagged(on sdk.Word) {
	t.isTagged = t.Run("string", "is", "true", "-strict", on).Bool()
}

func (t *Trace) format() TraceFormat {
	switch {
	case t.isTagged:
		return TaggedTrace
	case t.isNew:
		return NewTrace
	}
	return OldTrace
}

// battery is that of the node whose address is this trace's node ID, as in ns-2; it may be nil.
func (t *Trace) battery() *EnergyModel {
	node := t.node
	if node == nil || node.address != t.NodeID {
		if node = t.world.nodes[t.NodeID]; node == nil {
			return nil
		}
	}
	return node.energy
}

// ReceiveFrom records p and passes it on. No packet passes a node whose energy is spent.
func (t *Trace) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if t.record(p, noReason) && !t.Target.IsZero() {
		t.Target.SendFrom(p, upstream)
	} else {
		t.Free(p)
	}
}

// ReceiveDropped records p with the reason for its loss.
func (t *Trace) ReceiveDropped(p *sdk.Packet, reason string) {
	t.record(p, reason)
	t.Free(p)
}

func (t *Trace) record(p *sdk.Packet, reason string) (alive bool) {
	battery := t.battery()
	if battery != nil && battery.left <= 0 {
		return false
	}
	if t.event == eventSend && t.layer == "AGT" {
		t.world.god.stamp(p)
	}
	if battery != nil && battery.saving && p.Type == udp.TypeCBR && p.Dst.Node == t.NodeID {
		battery.joinRoute()
	}
	if !t.nam.IsZero() {
		t.writeNam(p, battery)
	}
	if !t.file.IsZero() {
		t.world.line = append(t.appendLine(t.world.line[:0], p, reason, battery), '\n')
		t.file.Put(t.world.line)
	}
	return true
}

// idOfNextHop is the ID of the node that is p's next hop, or -1.
func (t *Trace) idOfNextHop(p *sdk.Packet) int {
	if node := t.world.nodes[p.NextHop]; node != nil && p.NextHop >= 0 {
		return node.id
	}
	if p.NextHop == 0 {
		return 0 // the first node, which is wired; AODV's errors name it
	}
	return -1
}
