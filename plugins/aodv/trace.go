package aodv

import (
	"nsgo/pluginapi/units"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// AppendTrace adds the fields of a message to a trace line (manual section 16.1.7).
func (a *Agent) AppendTrace(line []byte, p *sdk.Packet, format wireless.TraceFormat) []byte {
	switch m := Header.Of(p); m.Kind {
	case RouteRequest:
		return appendRequest(line, format, m)
	case RouteReply:
		return appendReply(line, format, m, "REPLY")
	default:
		misread := errorAsReply(p)
		return appendReply(line, format, &misread, "ERROR")
	}
}

func appendRequest(line []byte, format wireless.TraceFormat, m *Message) []byte {
	return wireless.AppendNumbers(line, wireless.Layouts{
		"[0x2 %d %d [%d %d] [%d %d]] (REQUEST)",
		"-P aodv -Pt 0x2 -Ph %d -Pb %d -Pd %d -Pds %d -Ps %d -Pss %d -Pc REQUEST ",
		"-aodv:t 2 -aodv:h %d -aodv:b %d -aodv:d %d -aodv:ds %d -aodv:s %d -aodv:ss %d -aodv:c REQUEST ",
	}[format], int(m.HopCount), int(m.RequestID), int(m.Destination), signed(m.DestinationSequence), int(m.Originator), signed(m.OriginatorSequence))
}

func appendReply(line []byte, format wireless.TraceFormat, m *Message, name string) []byte {
	const decimals = 6
	line = wireless.AppendNumbers(line, wireless.Layouts{
		"[0x%d %d [%d %d] ",
		"-P aodv -Pt 0x%d -Ph %d -Pd %d -Pds %d -Pl ",
		"-aodv:t %d -aodv:h %d -aodv:d %d -adov:ds %d -aodv:l ", // ns-2's spelling
	}[format], int(m.Kind), int(m.HopCount), int(m.Destination), signed(m.DestinationSequence))
	line = append(units.AppendFixed(line, m.Lifetime, decimals), wireless.Layouts{"] (", " -Pc ", " -aodv:c "}[format]...)
	return append(append(line, name...), wireless.Layouts{")", " ", " "}[format]...)
}

func signed(sequence uint32) int { return int(int32(sequence)) }

// errorAsReply reads an error as ns-2's traces do: the hop count is the number
// of destinations, and the sequence number is the second of them.
func errorAsReply(p *sdk.Packet) Message {
	m := Message{Kind: RouteError}
	if m.HopCount = uint8(UnreachableCount(p)); m.HopCount > 0 {
		m.Destination = int32(UnreachableAt(p, 0).Destination)
	}
	if m.HopCount > 1 {
		m.DestinationSequence = uint32(UnreachableAt(p, 1).Destination)
	}
	return m
}
