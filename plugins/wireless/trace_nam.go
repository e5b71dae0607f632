package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// The levels of a battery, which nam shows as colours.
const (
	emptyLevel = iota
	lowLevel
	middleLevel
	fullLevel
)

func (t *Trace) writeNam(p *sdk.Packet, battery *EnergyModel) {
	l := line(t.world.line[:0])
	event := lowerDrop(t.event)
	if event == eventSend {
		event = 'h'
		l = t.appendNam(l, '+', p).end(" \n")
		l = t.appendNam(l, '-', p).end("\n")
	}
	// A router that receives a packet for one node is only passing it on.
	if t.inRouter && t.event == eventReceive && t.world.shown(p.Dst.Node) != sdk.Broadcast {
		return
	}
	if battery != nil && battery.level() != t.namLevel {
		t.namLevel = battery.level()
		colours := [...]string{"-c black -o red", "-c red -o yellow", "-c yellow -o green", "-c green -o black"}
		l = l.fixed("n -t ", t.Now(), timeDecimals).number(" -s ", t.NodeID).text(" -S COLOR ", colours[t.namLevel]).end("\n")
	}
	t.world.line = t.appendNam(l, event, p).end("\n")
	t.nam.Put(t.world.line)
}

func (t *Trace) appendNam(l line, event byte, p *sdk.Packet) line {
	name := t.TypeName(p.Type)
	if p.Type == linklayer.TypeMAC {
		name = namFrameName(linklayer.Header.Of(p).Kind)
	}
	return append(l, event).fixed(" -t ", t.Now(), timeDecimals).number(" -s ", t.NodeID).number(" -d ", t.idOfNextHop(p)).
		text(" -p ", name).number(" -e ", p.Size).number(" -c 2 -a 0 -i ", p.UID).text(" -k ", t.layer)
}

// namFrameName goes by 802.11's subtype alone, as ns-2 does, and so mistakes some management frames for others.
func namFrameName(kind linklayer.FrameKind) string {
	switch kind {
	case linklayer.Authentication:
		return "CTS"
	case linklayer.Beacon:
		return "CM8"
	case linklayer.ProbeRequest:
		return "CM4"
	case linklayer.ProbeResponse:
		return "CM5"
	}
	return frameName(kind)
}

func (m *EnergyModel) level() int {
	switch share := m.left / m.initial; {
	case share > 0 && share < m.redBelow:
		return lowLevel
	case share >= m.redBelow && share < m.yellowBelow:
		return middleLevel
	case share >= m.yellowBelow && share <= 1:
		return fullLevel
	}
	return emptyLevel
}
