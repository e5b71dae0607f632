package wireless

import (
	"math/bits"
	"strconv"

	"nsgo/pluginapi/units"
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// line builds a trace line from labelled values, without allocating.
type line []byte

func (l line) text(label, value string) line { return append(append(l, label...), value...) }

func (l line) number(label string, value int) line {
	return units.AppendInt(append(l, label...), value)
}

func (l line) hex(label string, value uint32) line {
	return strconv.AppendUint(append(l, label...), uint64(value), 16)
}

func (l line) fixed(label string, value float64, decimals int) line {
	return units.AppendFixed(append(l, label...), value, decimals)
}

func (l line) end(text string) line { return append(l, text...) }

const timeDecimals = 9

func (t *Trace) appendLine(l line, p *sdk.Packet, reason string, battery *EnergyModel) line {
	format, frame := t.format(), frameOf(p)
	event := t.event
	if t.inRouter && event == eventSend && p.Src.Node != t.NodeID {
		event = eventForward
	}
	switch format {
	case OldTrace:
		l = t.appendOldStart(append(l, event), p, &frame, reason, battery)
	case NewTrace:
		l = t.appendNewStart(append(l, lowerDrop(event)), p, &frame, reason, battery)
	case TaggedTrace:
		l = t.appendTaggedStart(append(l, taggedEvent(event)), p, &frame, battery)
	}
	switch p.Type {
	case linklayer.TypeMAC:
		return l
	case linklayer.TypeARP:
		return appendARP(l, linklayer.ARPHeader.Of(p), format)
	}
	return t.appendProtocol(t.appendIP(l, p, format), p, format)
}

func lowerDrop(event byte) byte {
	if event == eventDrop {
		return 'd'
	}
	return event
}

func taggedEvent(event byte) byte {
	switch event {
	case eventSend:
		return '+'
	case eventForward:
		return 'h'
	}
	return lowerDrop(event)
}

// frameOf gives the MAC header as ns-2's traces read it.
func frameOf(p *sdk.Packet) (frame linklayer.Frame) {
	if found := linklayer.Header.Find(p); found != nil {
		frame = *found
	}
	switch frame.Layout {
	case linklayer.LayoutPlain:
		// The source lies where 802.11 has the destination, and both are little-endian.
		source := uint32(frame.Destination)>>16 | uint32(frame.EtherType)<<16
		frame.Destination, frame.Source = int32(bits.ReverseBytes32(uint32(frame.Source))), int32(bits.ReverseBytes32(source))
		frame.EtherType = 0
	case linklayer.LayoutThreeAddresses:
		frame.EtherType = 0
	}
	return frame
}

func (l line) frame(frame *linklayer.Frame, duration, destination, source, etherType string) line {
	return l.hex(duration, uint32(frame.Duration)).hex(destination, uint32(frame.Destination)).
		hex(source, uint32(frame.Source)).hex(etherType, uint32(frame.EtherType))
}

func frameName(kind linklayer.FrameKind) string {
	names := [...]string{
		linklayer.RequestToSend: "RTS", linklayer.ClearToSend: "CTS", linklayer.Acknowledgment: "ACK", linklayer.Beacon: "BCN",
		linklayer.AssociationRequest: "ACRQ", linklayer.AssociationResponse: "ACRP", linklayer.Authentication: "AUTH",
		linklayer.ProbeRequest: "PRRQ", linklayer.ProbeResponse: "PRRP",
	}
	if kind == linklayer.Data || int(kind) >= len(names) {
		return "UNKN"
	}
	return names[kind]
}

func (t *Trace) appendOldStart(l line, p *sdk.Packet, frame *linklayer.Frame, reason string, battery *EnergyModel) line {
	const reasonWidth = 4
	name := t.TypeName(p.Type)
	if p.Type == linklayer.TypeMAC {
		name = frameName(frame.Kind)
	}
	l = l.fixed(" ", t.Now(), timeDecimals).number(" _", t.NodeID).text("_ ", t.layer)
	l = l.text("     "[:1+max(reasonWidth-len(reason), 0)], reason).number(" ", p.UID).text(" ", name).number(" ", p.Size)
	if t.layer == "PHY" {
		return l.end(" ")
	}
	l = l.frame(frame, " [", " ", " ", " ").end("] ")
	if battery == nil {
		return l
	}
	return l.fixed("[energy ", battery.left, 6).fixed(" ei ", battery.spentIdle, 3).fixed(" es ", battery.spentAsleep, 3).
		fixed(" et ", battery.spentSending, 3).fixed(" er ", battery.spentReceiving, 3).end("] ")
}

func (t *Trace) locatedNode() *MobileNode {
	if t.node == nil {
		t.Failf("it needs its node's place; add `$trace node $node`")
	}
	t.node.advance(t.Now())
	return t.node
}

func (t *Trace) appendNewStart(l line, p *sdk.Packet, frame *linklayer.Frame, reason string, battery *EnergyModel) line {
	node := t.locatedNode()
	return l.fixed(" -t ", t.Now(), timeDecimals).number(" -Hs ", t.NodeID).number(" -Hd ", p.NextHop).number(" -Ni ", t.NodeID).
		fixed(" -Nx ", node.X, 2).fixed(" -Ny ", node.Y, 2).fixed(" -Nz ", node.Z, 2).fixed(" -Ne ", battery.leftOrNone(), 6).
		text(" -Nl ", t.layer).text(" -Nw ", reason).frame(frame, " -Ma ", " -Md ", " -Ms ", " -Mt ").end(" ")
}

// appendTaggedStart tags the destination -M:s and the source -M:d, as ns-2 does.
func (t *Trace) appendTaggedStart(l line, p *sdk.Packet, frame *linklayer.Frame, battery *EnergyModel) line {
	node := t.locatedNode()
	l = units.AppendGeneral(l.end(" "), t.Now(), units.TimeDigits)
	return l.number(" -s ", t.NodeID).number(" -d ", t.idOfNextHop(p)).text(" -p ", t.TypeName(p.Type)).text(" -k ", t.layer).
		number(" -i ", p.UID).fixed(" -N:loc {", node.X, 2).fixed(" ", node.Y, 2).fixed(" ", node.Z, 2).
		fixed("} -N:en ", battery.leftOrNone(), 6).frame(frame, " -M:dur ", " -M:s ", " -M:d ", " -M:t ").end(" ")
}
