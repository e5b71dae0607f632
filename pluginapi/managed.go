package pluginapi

import (
	"encoding/binary"
	"math"
	"slices"
)

// Arrival is a packet's coming to a managed queue: a FIFO that the host keeps
// and serves, and whose plugin only says which packets to take.
//
// The Data of OpAdmit is a list of arrivals. If the operation has a packet, the
// last is that packet's; the rest were admitted without asking. The answer has:
//
//	Packet  the packet, to be queued; none if the plugin has disposed of it
//	Int     if not 0, the packet to drop after that, counted from 1 at the head
type Arrival struct {
	Time float64
	// Idle is the seconds since the queue last found nothing to send, or 0 if
	// a packet has come or gone since.
	Idle float64
	// Size is the packet's, in bytes.
	Size int
	// Packets and Bytes are what was already waiting.
	Packets, Bytes int
}

// ArrivalBytes is the length of an encoded Arrival: two doubles, two 32-bit
// numbers and a 64-bit one, in the order of its fields and little-endian.
const ArrivalBytes = 32

// Append encodes a.
func (a *Arrival) Append(data []byte) []byte {
	data = slices.Grow(data, ArrivalBytes)[:len(data)+ArrivalBytes]
	order, fixed := binary.LittleEndian, (*[ArrivalBytes]byte)(data[len(data)-ArrivalBytes:])
	order.PutUint64(fixed[0:], math.Float64bits(a.Time))
	order.PutUint64(fixed[8:], math.Float64bits(a.Idle))
	order.PutUint64(fixed[16:], uint64(a.Size)|uint64(a.Packets)<<32)
	order.PutUint64(fixed[24:], uint64(a.Bytes))
	return data
}

// Decode reads the Arrival at the start of data.
func (a *Arrival) Decode(data []byte) {
	order, fixed := binary.LittleEndian, (*[ArrivalBytes]byte)(data)
	a.Time, a.Idle = math.Float64frombits(order.Uint64(fixed[0:])), math.Float64frombits(order.Uint64(fixed[8:]))
	a.Size, a.Packets, a.Bytes = int(order.Uint32(fixed[16:])), int(order.Uint32(fixed[20:])), int(order.Uint64(fixed[24:]))
}

// Waiver describes the packets that the host may admit without asking. It lasts until
// the next OpAdmit with a packet, or any operation on the object but OpGet.
type Waiver struct {
	// The packet must find a length of at least From and less than Below.
	From, Below float64
	// If Chance is not negative, the packet draws a number from the default stream,
	// which must be above it. A number that is not stays in the stream for the plugin.
	Chance float64
	// Count is the most packets that it covers, and Largest their greatest size.
	Count, Largest int32
}

// WaiverBytes is the length of an encoded Waiver: three doubles and two 32-bit
// numbers, in the order of its fields and little-endian.
const WaiverBytes = 32

// Append encodes w.
func (w Waiver) Append(data []byte) []byte {
	order := binary.LittleEndian
	for _, number := range [...]float64{w.From, w.Below, w.Chance} {
		data = order.AppendUint64(data, math.Float64bits(number))
	}
	return order.AppendUint32(order.AppendUint32(data, uint32(w.Count)), uint32(w.Largest))
}

// WaiverFrom decodes the Waiver at the start of data.
func WaiverFrom(data []byte) Waiver {
	order := binary.LittleEndian
	double := func(at int) float64 { return math.Float64frombits(order.Uint64(data[at:])) }
	return Waiver{double(0), double(8), double(16), int32(order.Uint32(data[24:])), int32(order.Uint32(data[28:]))}
}

// The names of OpFIFO. The first such operation makes its object a managed
// queue: from then on the host takes the object's packets and resumptions.
const (
	// FIFOTarget and FIFODropTarget send packets and drops to Peer, if any.
	FIFOTarget     = "target"
	FIFODropTarget = "drop-target"
	// FIFOOptions sets the options in Int.
	FIFOOptions = "options"
	// FIFOBlock makes the queue wait for the link, or not if Int is 0.
	FIFOBlock = "block"
	// FIFOBlocked answers 1 in Int if it is waiting for the link.
	FIFOBlocked = "blocked"
	// FIFOLength answers the packets waiting in Int and their bytes in Real.
	FIFOLength = "length"
	// FIFOAverage answers the time average of the length in Real, and FIFOAverageUntil the time that it covers.
	FIFOAverage      = "average"
	FIFOAverageUntil = "average-until"
	// FIFOWaive gives the Waiver in Data.
	FIFOWaive = "waive"
	// FIFOReset drops every packet and forgets the average.
	FIFOReset = "reset"
)

// The options of FIFOOptions.
const (
	FIFOUnblocksOnResume = 1 << iota
	FIFOCountsBytes      // lengths are in bytes, not packets
	FIFOKeepsAverage
)
