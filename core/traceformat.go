package core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

// AddressFormat appends the text of a node's address to a line.
type AddressFormat func(line []byte, node int) []byte

// TraceFormat makes the text that all traces of a simulation share (manual
// section 26.4). A packet that passes through a node makes several lines at one
// instant, so the text of the last time and of the last packet are kept.
type TraceFormat struct {
	address AddressFormat

	revision int // of the header manager, when types was begun
	types    []*tracedType

	line                   []byte
	roundedTime, exactTime timeText
	plain, tagged          packetText
}

type timeText struct {
	time float64
	text []byte
}

type packetText struct {
	of   packetSummary
	text []byte
}

// packetSummary is all that the fixed columns show of a packet.
type packetSummary struct {
	uid, sequence, size, flow int
	src, dst                  pluginapi.Address
	kind                      *tracedType
	flags                     pluginapi.Flags
}

// tracedType is a packet type with the extra columns that apply to it.
type tracedType struct {
	PacketType
	columns []column
}

type column struct {
	field         *Field
	onlyIf        string
	format        string
	verb          byte // d or x if the format is only that between before and after
	before, after string
}

// SetAddressFormat replaces the way in which node addresses print; nil prints a plain number.
func (f *TraceFormat) SetAddressFormat(format AddressFormat) {
	f.address, f.plain.of, f.tagged.of = format, packetSummary{}, packetSummary{}
}

func (f *TraceFormat) appendAddress(line []byte, address pluginapi.Address) []byte {
	if f.address != nil {
		line = f.address(line, address.Node)
	} else {
		line = units.AppendInt(line, address.Node)
	}
	return units.AppendInt(append(line, '.'), address.Port)
}

func (f *TraceFormat) typeOf(headers *HeaderManager, number pluginapi.PacketType) *tracedType {
	if f.revision != headers.revision {
		f.revision, f.types = headers.revision, nil
	}
	for _, known := range f.types {
		if known.Number == number {
			return known
		}
	}
	added := &tracedType{PacketType: PacketType{Name: "undefined", Number: number}}
	if declared := headers.Type(number); declared != nil {
		added.PacketType = *declared
	}
	for _, extra := range headers.TraceFields {
		if len(extra.PacketTypes) == 0 || slices.Contains(extra.PacketTypes, added.Name) {
			added.columns = append(added.columns, newColumn(headers.Field(extra.Field), extra))
		}
	}
	f.types = append(f.types, added)
	return added
}

func newColumn(field *Field, declared *pb.TraceField) column {
	c := column{field: field, onlyIf: declared.Switch, format: declared.Format}
	before, rest, _ := strings.Cut(c.format, "%")
	if rest != "" && (rest[0] == 'd' || rest[0] == 'x') && !strings.Contains(rest, "%") {
		c.verb, c.before, c.after = rest[0], before, rest[1:]
	}
	return c
}

func (c *column) appendTo(line []byte, p *Packet) []byte {
	switch {
	case c.verb == 'd':
		return append(units.AppendInt(append(line, c.before...), int(c.field.Int(p))), c.after...)
	case c.verb == 'x':
		return append(strconv.AppendInt(append(line, c.before...), c.field.Int(p), 16), c.after...)
	case c.field.Kind == pb.Field_FLOAT:
		return units.Appendf(line, c.format, c.field.Real(p))
	}
	return fmt.Appendf(line, c.format, c.field.Int(p))
}

// noSequence is the sequence number of a packet that has none.
const noSequence = -1

func (s *packetSummary) read(sim *Simulation, p *Packet) {
	s.kind = sim.Traces.typeOf(&sim.Headers, p.Type)
	s.uid, s.sequence, s.size, s.flow, s.src, s.dst, s.flags = p.UID, noSequence, p.Size, p.Flow, p.Src, p.Dst, p.Flags
	if s.kind.Sequence != nil {
		s.sequence = int(s.kind.Sequence.Int(p))
	}
}

func appendFlags(line []byte, flags pluginapi.Flags) []byte {
	letter := func(flag pluginapi.Flags, set byte) byte {
		if flags&flag != 0 {
			return set
		}
		return '-'
	}
	return append(line, letter(pluginapi.ECNEcho, 'C'), letter(pluginapi.HighPriority, 'P'), '-',
		letter(pluginapi.CongestionAction, 'A'), letter(pluginapi.CongestionExperienced, 'E'),
		letter(pluginapi.FastStart, 'F'), letter(pluginapi.ECNCapable, 'N'))
}

func (f *TraceFormat) rounded(now float64) []byte {
	if t := &f.roundedTime; t.time != now || t.text == nil {
		t.time, t.text = now, units.AppendRoundedTime(t.text[:0], now)
	}
	return f.roundedTime.text
}

func (f *TraceFormat) exact(now float64) []byte {
	if t := &f.exactTime; t.time != now || t.text == nil {
		t.time, t.text = now, units.AppendGeneral(t.text[:0], now, units.TimeDigits)
	}
	return f.exactTime.text
}

// plainText is "tcp 1040 ------- 1 0.0 3.0 7 21".
func (f *TraceFormat) plainText(s *packetSummary) []byte {
	if *s == f.plain.of {
		return f.plain.text
	}
	text := append(f.plain.text[:0], s.kind.Name...)
	text = units.AppendInt(append(text, ' '), s.size)
	text = appendFlags(append(text, ' '), s.flags)
	text = units.AppendInt(append(text, ' '), s.flow)
	text = f.appendAddress(append(text, ' '), s.src)
	text = f.appendAddress(append(text, ' '), s.dst)
	text = units.AppendInt(append(text, ' '), s.sequence)
	text = units.AppendInt(append(text, ' '), s.uid)
	f.plain.of, f.plain.text = *s, text
	return text
}

// taggedText is " -p tcp -e 1040 -c 1 -i 21 -a 1 -x {0.0 3.0 ", up to the sequence number.
func (f *TraceFormat) taggedText(s *packetSummary) []byte {
	if *s == f.tagged.of {
		return f.tagged.text
	}
	text := append(append(f.tagged.text[:0], " -p "...), s.kind.Name...)
	text = units.AppendInt(append(text, " -e "...), s.size)
	text = units.AppendInt(append(text, " -c "...), s.flow)
	text = units.AppendInt(append(text, " -i "...), s.uid)
	text = units.AppendInt(append(text, " -a "...), s.flow)
	text = f.appendAddress(append(text, " -x {"...), s.src)
	text = append(f.appendAddress(append(text, ' '), s.dst), ' ')
	f.tagged.of, f.tagged.text = *s, text
	return text
}
