package satellite

import (
	"fmt"
	"math"

	"nsgo/pluginapi/units"
	"nsgo/plugins/tcp"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

const (
	timeDecimals  = 4
	angleDecimals = 2
	noSequence    = -1
	// nowhere is the position of a hop that is not a satellite node.
	nowhere = " -999.00 -999.00"
)

// lineMaker holds the buffer that all traces share.
type lineMaker struct {
	text      []byte
	addresses sdk.AddressLayout
}

func (m *lineMaker) line(t *Trace, p *sdk.Packet) []byte {
	const microseconds = 1e6
	name := t.TypeName(p.Type)
	line := append(m.text[:0], t.event, ' ')
	line = units.AppendFixed(line, math.Floor(float64(t.Now()*microseconds)+0.5)/microseconds, timeDecimals)
	line = appendInts(line, p.PrevHop, p.NextHop)
	line = appendInts(append(append(line, ' '), name...), p.Size)
	line = appendInts(appendFlags(append(line, ' '), p.Flags), p.Flow)
	line = appendInts(m.appendEnds(append(line, ' '), t, p), sequenceOf(p, name), p.UID)
	if t.ShowsTCP {
		var segment tcp.Segment
		if found := tcp.Header.Find(p); found != nil {
			segment = *found
		}
		line = fmt.Appendf(line, " %d 0x%x %d %d", segment.Acknowledgment, segment.Flags, segment.HeaderLength, segment.SackCount)
	}
	line = appendPosition(appendPosition(line, t.network.node(p.PrevHop)), t.network.node(p.NextHop))
	m.text = append(line, '\n')
	return m.text
}

// namLines adds a line for the start of the hop to that of a packet leaving a queue.
func (m *lineMaker) namLines(t *Trace, p *sdk.Packet) (lines []byte) {
	name := t.TypeName(p.Type)
	add := func(event byte, sequence int) {
		lines = units.Appendf(lines, "%c -t %g -s %d -d %d -p %s -e %d -c %d -i %d -a %d -x {%s %d %s null}\n",
			event, t.Now(), t.From, t.To, name, p.Size, p.Flow, p.UID, p.Flow, m.appendEnds(nil, t, p), sequence, appendFlags(nil, p.Flags))
	}
	add(t.event, sequenceOf(p, name))
	if t.event == '-' {
		add('h', noSequence)
	}
	return lines
}

func appendInts(line []byte, values ...int) []byte {
	for _, value := range values {
		line = units.AppendInt(append(line, ' '), value)
	}
	return line
}

func (m *lineMaker) appendEnds(line []byte, t *Trace, p *sdk.Packet) []byte {
	if m.addresses == nil {
		m.addresses = t.AddressLayout()
	}
	line = units.AppendInt(append(m.addresses.Append(line, p.Src.Node), '.'), p.Src.Port)
	return units.AppendInt(append(m.addresses.Append(append(line, ' '), p.Dst.Node), '.'), p.Dst.Port)
}

func appendFlags(line []byte, flags sdk.Flags) []byte {
	letter := func(flag sdk.Flags, set byte) byte {
		if flags.Has(flag) {
			return set
		}
		return '-'
	}
	return append(line, letter(sdk.ECNEcho, 'C'), letter(sdk.HighPriority, 'P'), '-', letter(sdk.CongestionAction, 'A'),
		letter(sdk.CongestionExperienced, 'E'), letter(sdk.FastStart, 'F'), letter(sdk.ECNCapable, 'N'))
}

// sequenceOf knows fewer types than a wired link's trace does, as in ns-2.
func sequenceOf(p *sdk.Packet, typeName string) int {
	switch typeName {
	case "cbr", "udp", "rtp", "exp", "pareto":
		if datagram := udp.Header.Find(p); datagram != nil {
			return int(datagram.Sequence)
		}
	case "tcp", "ack", "http", "ftp", "telnet":
		if segment := tcp.Header.Find(p); segment != nil {
			return int(segment.Sequence)
		}
	default:
		return noSequence
	}
	return 0
}

// positionText is kept because a packet makes several lines at one instant.
type positionText struct {
	time float64
	text []byte
}

func appendPosition(line []byte, node *Node) []byte {
	if node == nil || node.position == nil {
		return append(line, nowhere...)
	}
	kept := &node.position.text
	if time := node.orbitTime(); kept.time != time || kept.text == nil {
		latitude, longitude := node.coordinates()
		kept.time, kept.text = time, units.AppendFixed(append(kept.text[:0], ' '), latitude, angleDecimals)
		kept.text = units.AppendFixed(append(kept.text, ' '), longitude, angleDecimals)
	}
	return append(line, kept.text...)
}
