package sdk

import (
	"fmt"
	"reflect"
	"unsafe"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
)

type (
	// Packet is a simulated packet. It has one owner: whoever receives one
	// must send it on, keep it or free it, and not touch it after sending.
	Packet = pluginapi.Packet
	// Address names an agent: its node and its port on that node.
	Address = pluginapi.Address
	// PacketType is the number of a packet type.
	PacketType = pluginapi.PacketType
	// Flags holds the one-bit marks that routers and traces see on any packet.
	Flags = pluginapi.Flags
	// FIFO is a queue of packets that knows its length in packets and bytes.
	FIFO = pluginapi.FIFO
)

// Broadcast is the node address that means every neighbour.
const Broadcast = pluginapi.Broadcast

// NoNextHop is the NextHop of a packet that no router has seen.
const NoNextHop = pluginapi.NoNextHop

// The directions of a packet in a protocol stack.
const (
	Down        = pluginapi.Down
	NoDirection = pluginapi.NoDirection
	Up          = pluginapi.Up
)

// The marks in Packet.Flags.
const (
	ECNCapable            = pluginapi.ECNCapable
	CongestionExperienced = pluginapi.CongestionExperienced
	ECNEcho               = pluginapi.ECNEcho
	CongestionAction      = pluginapi.CongestionAction
	FastStart             = pluginapi.FastStart
	HighPriority          = pluginapi.HighPriority
	NoTimestamp           = pluginapi.NoTimestamp
	LossNotification      = pluginapi.LossNotification
	QuickStart            = pluginapi.QuickStart
)

// PacketTypeOf gives a new packet type a number, the same in every process and
// above those that ns-2 uses.
func PacketTypeOf(name string) PacketType {
	const first, count = 1000, 1 << 30
	return PacketType(first + pluginapi.HeaderIDOf(name)%count)
}

// TypeName declares a packet type.
type TypeName struct {
	Type PacketType
	Name string // as traces print it
	// Sequence is what traces print as its sequence number, if anything.
	Sequence Field
	// RoundTrip is the sender's latest round-trip time in milliseconds, if the
	// packet carries one. Queue monitors keep distributions of such packets.
	RoundTrip Field
}

// Field names a numeric field of a header.
type Field struct {
	header, name string
}

func (f Field) proto() *pb.FieldRef {
	if f == (Field{}) {
		return nil
	}
	return &pb.FieldRef{Header: f.header, Field: f.name}
}

// TraceField adds a column to the lines of link traces.
type TraceField struct {
	Field  Field
	Format string   // one printf verb, with any text around it: " %d"
	Switch string   // a variable of Trace that must be true, if any
	Types  []string // the packet types it applies to; none means all
}

func (f TraceField) proto() *pb.TraceField {
	return &pb.TraceField{Field: f.Field.proto(), Format: f.Format, Switch: f.Switch, PacketTypes: f.Types}
}

// HeaderLayout is a *Header of any type.
type HeaderLayout interface {
	layout() *pb.Header
}

// Header gives typed access to one packet header.
type Header[T any] struct {
	name string
	id   pluginapi.HeaderID
}

// NewHeader declares a header. T is a struct of numbers, bools and arrays; it
// may hold no pointer, slice or string, since packets cross processes by value.
func NewHeader[T any](name string) *Header[T] {
	if t := reflect.TypeFor[T](); t.Kind() != reflect.Struct || !isPlainData(t) {
		panic(fmt.Sprintf("header %s: %s must be a struct with no pointers, slices or strings; put variable data in Packet.Data", name, t))
	}
	return &Header[T]{name, pluginapi.HeaderIDOf(name)}
}

func isPlainData(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return isPlainData(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if !isPlainData(t.Field(i).Type) {
				return false
			}
		}
		return true
	}
	return fieldKind(t) != pb.Field_OPAQUE
}

func fieldKind(t reflect.Type) pb.Field_Kind {
	switch zero := reflect.Zero(t); {
	case zero.CanInt():
		return pb.Field_SIGNED
	case zero.CanUint() || t.Kind() == reflect.Bool:
		return pb.Field_UNSIGNED
	case zero.CanFloat():
		return pb.Field_FLOAT
	}
	return pb.Field_OPAQUE
}

func (h *Header[T]) layout() *pb.Header {
	t := reflect.TypeFor[T]()
	layout := &pb.Header{Name: h.name, Size: uint32(t.Size())}
	for i := range t.NumField() {
		field := t.Field(i)
		layout.Fields = append(layout.Fields, &pb.Field{
			Name: field.Name, Kind: fieldKind(field.Type), Offset: uint32(field.Offset), Size: uint32(field.Type.Size()),
		})
	}
	return layout
}

// Field names a field of T, for traces.
func (h *Header[T]) Field(name string) Field { return Field{h.name, name} }

// Find returns the packet's header, or nil if it has none.
func (h *Header[T]) Find(p *Packet) *T {
	bytes := p.Header(h.id)
	if bytes == nil {
		return nil
	}
	var zero T
	if uintptr(len(bytes)) != unsafe.Sizeof(zero) {
		panic("a packet came with a header " + h.name + " of the wrong size")
	}
	return (*T)(unsafe.Pointer(unsafe.SliceData(bytes)))
}

// Of returns the packet's header, adding a zeroed one if it has none. The
// pointer is good until the packet is sent or freed.
func (h *Header[T]) Of(p *Packet) *T {
	if header := h.Find(p); header != nil {
		return header
	}
	var zero T
	return (*T)(unsafe.Pointer(unsafe.SliceData(p.AddHeader(h.id, int(unsafe.Sizeof(zero))))))
}

// Remove takes the header off the packet.
func (h *Header[T]) Remove(p *Packet) { p.RemoveHeader(h.id) }
