package errmodel

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// Select corrupts packets of one type by their unique IDs.
type Select struct {
	Unrated
	Type   int `ns:"pkt_type_=2" help:"number of the packet type to corrupt: 0 tcp, 1 udp, 2 cbr, 5 ack"`
	Cycle  int `ns:"drop_cycle_=10" help:"divisor of the packet's unique ID"`
	Offset int `ns:"drop_offset_=1" help:"remainder that means an error"`
}

// SelectClass is SelectErrorModel.
func SelectClass() *sdk.Class {
	return &sdk.Class{
		Name: "SelectErrorModel", Help: "errors chosen by packet type and unique ID",
		New: func() sdk.Instance { return &Select{} }, Extends: ModelClass(),
		Commands: []sdk.Command{{
			Name: "drop-packet", Args: "type cycle offset", Help: "set pkt_type_, drop_cycle_ and drop_offset_",
			Run: func(s *Select, packetType, cycle, offset int) { s.Type, s.Cycle, s.Offset = packetType, cycle, offset },
		}},
	}
}

// Corrupt reports whether p is one of those chosen.
func (s *Select) Corrupt(p *sdk.Packet) bool {
	if s.Unit != Packets {
		s.warnOnce("it chooses only whole packets, so it loses nothing; use the unit pkt")
		return false
	}
	if p.Type == udp.Type && s.Type == int(udp.TypeCBR) {
		s.Type = int(udp.Type) // ns-2 takes cbr to mean udp from the first udp packet on
	}
	if int(p.Type) != s.Type {
		return false
	}
	if s.Cycle == 0 {
		s.Failf("drop_cycle_ is 0; set it to N to lose one packet in N")
	}
	return p.UID%s.Cycle == s.Offset
}
