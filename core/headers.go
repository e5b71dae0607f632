package core

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"slices"

	"google.golang.org/protobuf/proto"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
)

// HeaderManager knows the packet headers and packet types that plugins
// declare, and refuses declarations that clash (manual chapter 12).
type HeaderManager struct {
	headers     map[pluginapi.HeaderID]declaredHeader
	types       map[pluginapi.PacketType]*PacketType
	typesByName map[string]*PacketType
	// TraceFields are the extra trace columns, in the order they were declared.
	TraceFields []*pb.TraceField
	// revision counts registrations, so that what is derived from them can be kept.
	revision int
}

type declaredHeader struct {
	*pb.Header
	owner string
}

// PacketType is a declared packet type.
type PacketType struct {
	Name   string
	Number pluginapi.PacketType
	// Sequence is what traces print as the sequence number; nil if it has none.
	Sequence *Field
	// RoundTrip is the sender's round-trip time in milliseconds; nil if it has none.
	RoundTrip *Field
	owner     string
}

// Field reads one field of a header.
type Field struct {
	header pluginapi.HeaderID
	*pb.Field
}

// Register adds a plugin's declarations. Several plugins may make the same one.
func (m *HeaderManager) Register(plugin *pb.Manifest) error {
	if m.headers == nil {
		m.headers = map[pluginapi.HeaderID]declaredHeader{}
		m.types = map[pluginapi.PacketType]*PacketType{}
		m.typesByName = map[string]*PacketType{}
	}
	m.revision++
	owner := plugin.Name + " " + plugin.Version
	for _, header := range plugin.Headers {
		if err := m.addHeader(header, owner); err != nil {
			return err
		}
	}
	for _, packetType := range plugin.PacketTypes {
		if err := m.addType(packetType, owner); err != nil {
			return err
		}
	}
	for _, column := range plugin.TraceFields {
		if m.Field(column.GetField()) == nil {
			return undeclaredField(owner, column.GetField())
		}
		if !slices.ContainsFunc(m.TraceFields, func(other *pb.TraceField) bool { return sameColumn(column, other) }) {
			m.TraceFields = append(m.TraceFields, column)
		}
	}
	return nil
}

func sameColumn(a, b *pb.TraceField) bool {
	return a.Field.Header == b.Field.Header && a.Field.Field == b.Field.Field && proto.Equal(a, b)
}

func sameField(a, b *pb.Field) bool {
	return a.Name == b.Name && a.Kind == b.Kind && a.Offset == b.Offset && a.Size == b.Size
}

func undeclaredField(owner string, ref *pb.FieldRef) error {
	return fmt.Errorf("plugin %s traces field %s of header %s, but declares no such number", owner, ref.GetField(), ref.GetHeader())
}

func (m *HeaderManager) addHeader(header *pb.Header, owner string) error {
	id := pluginapi.HeaderIDOf(header.Name)
	earlier, known := m.headers[id]
	switch {
	case !known:
		m.headers[id] = declaredHeader{header, owner}
	case earlier.Name != header.Name:
		return fmt.Errorf("header %s of plugin %s and header %s of plugin %s have the same ID; rename one",
			earlier.Name, earlier.owner, header.Name, owner)
	case earlier.Size != header.Size || !slices.EqualFunc(earlier.Fields, header.Fields, sameField):
		return fmt.Errorf("plugins %s and %s lay out the packet header %s differently, so they cannot share a network; "+
			"a changed header needs a new name", earlier.owner, owner, header.Name)
	}
	return nil
}

func (m *HeaderManager) addType(declared *pb.PacketType, owner string) error {
	added := &PacketType{Name: declared.Name, Number: pluginapi.PacketType(declared.Number), owner: owner}
	if declared.Sequence != nil {
		if added.Sequence = m.Field(declared.Sequence); added.Sequence == nil {
			return undeclaredField(owner, declared.Sequence)
		}
	}
	if declared.RoundTrip != nil {
		if added.RoundTrip = m.Field(declared.RoundTrip); added.RoundTrip == nil {
			return undeclaredField(owner, declared.RoundTrip)
		}
	}
	for _, earlier := range []*PacketType{m.types[added.Number], m.typesByName[added.Name]} {
		if earlier == nil {
			continue
		}
		if earlier.Name != added.Name || earlier.Number != added.Number {
			return fmt.Errorf("packet type %s (%d) of plugin %s clashes with %s (%d) of plugin %s",
				added.Name, added.Number, owner, earlier.Name, earlier.Number, earlier.owner)
		}
		if earlier.Sequence != nil && added.RoundTrip == nil {
			return nil
		}
	}
	m.types[added.Number], m.typesByName[added.Name] = added, added
	return nil
}

// Type returns the packet type with this number, or nil.
func (m *HeaderManager) Type(number pluginapi.PacketType) *PacketType { return m.types[number] }

// Field finds a numeric field of a declared header; it returns nil if there is none.
func (m *HeaderManager) Field(ref *pb.FieldRef) *Field {
	id := pluginapi.HeaderIDOf(ref.GetHeader())
	for _, field := range m.headers[id].GetFields() {
		if field.Name == ref.GetField() && field.Kind != pb.Field_OPAQUE && field.Size >= 1 && field.Size <= 8 {
			return &Field{id, field}
		}
	}
	return nil
}

// bits reads the field; an absent header reads as zero.
func (f *Field) bits(p *Packet) uint64 {
	header := p.Header(f.header)
	end := uint64(f.Offset) + uint64(f.Size)
	if end > uint64(len(header)) {
		return 0
	}
	if f.Size == 8 {
		return binary.LittleEndian.Uint64(header[f.Offset:])
	}
	var word [8]byte
	copy(word[:], header[f.Offset:end])
	return binary.LittleEndian.Uint64(word[:])
}

// Int reads the field of p as an integer.
func (f *Field) Int(p *Packet) int64 {
	switch f.Kind {
	case pb.Field_FLOAT:
		return int64(f.Real(p))
	case pb.Field_SIGNED:
		unused := 64 - 8*f.Size
		return int64(f.bits(p)<<unused) >> unused
	}
	return int64(f.bits(p))
}

// Real reads the field of p as a real number.
func (f *Field) Real(p *Packet) float64 {
	switch {
	case f.Kind != pb.Field_FLOAT:
		return float64(f.Int(p))
	case f.Size == 4:
		return float64(math.Float32frombits(uint32(f.bits(p))))
	}
	return math.Float64frombits(f.bits(p))
}

// Types lists the declared packet types by number.
func (m *HeaderManager) Types() []*PacketType {
	return slices.SortedFunc(maps.Values(m.types), func(a, b *PacketType) int { return cmp.Compare(a.Number, b.Number) })
}
