package jobs

import (
	"fmt"

	"nsgo/sdk"
)

// Stamp says when a packet passed a Marker.
type Stamp struct {
	Time float64
}

// Header is where a packet holds its Stamp.
var Header = sdk.NewHeader[Stamp]("JoBS")

// The arguments of marker_type.
const (
	fixedClass  = 1
	randomClass = 2
)

// Marker is a FIFO queue at the edge of a network that puts packets in classes.
type Marker struct {
	sdk.ManagedQueue
	First  float64 `ns:"marker_arrvs1_=0" help:"packets put in class 1"`
	Second float64 `ns:"marker_arrvs2_=0" help:"packets put in class 2"`
	Third  float64 `ns:"marker_arrvs3_=0" help:"packets put in class 3"`
	Fourth float64 `ns:"marker_arrvs4_=0" help:"packets put in class 4"`

	method     int
	class      int
	cumulative [classCount]float64
}

// MarkerClass is Queue/Marker.
func MarkerClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/Marker", Help: "a FIFO queue that puts packets in JoBS classes",
		New: func() sdk.Instance {
			return &Marker{method: randomClass, cumulative: [classCount]float64{0.4, 0.7, 0.9, 1}}
		},
		Commands: []sdk.Command{
			{Name: "marker_type", Args: "1|2", Help: "1 puts all packets in marker_class, 2 chooses at random", Run: (*Marker).setMethod},
			{Name: "marker_class", Args: "class", Help: "the class for marker_type 1", Run: (*Marker).setClass},
			{Name: "marker_frc", Args: "share share share share", Help: "the share of each class for marker_type 2", Run: (*Marker).setShares},
			{Name: "init-seed", Args: "seed", Help: "seed the choices of all markers, and the default random stream", Run: (*Marker).seed},
		},
	}
}

func (m *Marker) setMethod(method int) {
	if method != fixedClass && method != randomClass {
		m.Failf("marker_type cannot be %d; use 1 for a fixed class or 2 for a random one", method)
	}
	m.method = method
}

func (m *Marker) setClass(class int) {
	if class < 1 || class > classCount {
		m.Failf("marker_class cannot be %d; the classes are 1 to %d", class, classCount)
	}
	m.class = class
}

func (m *Marker) setShares(first, second, third, fourth float64) {
	const rounding = 1e-9
	m.cumulative = [classCount]float64{first, first + second, first + second + third, first + second + third + fourth}
	if sum := m.cumulative[classCount-1]; sum > 1+rounding {
		m.Failf("its shares add up to %g; make them add up to 1", sum)
	} else if sum < 1-rounding {
		m.Warnf("its shares add up to %g, so class %d gets the rest; make them add up to 1", sum, classCount)
	}
}

func (m *Marker) seed(seed int) {
	m.Eval(fmt.Sprintf("$::defaultRNG seed raw %d", seed))
	sdk.Singleton[rand48](m).seed(seed)
}

// Admit gives p a class, and keeps it if there is room.
func (m *Marker) Admit(p *sdk.Packet, arrival sdk.Arrival) sdk.Verdict {
	Header.Of(p).Time, p.Priority = arrival.Time, m.choose()
	*[classCount]*float64{&m.First, &m.Second, &m.Third, &m.Fourth}[p.Priority-1]++
	if arrival.Packets+1 < m.Limit {
		return sdk.Accept
	}
	m.Drop(p)
	m.Stdout().Printf("Packet drops in Marker of type:%d\n", m.method)
	return sdk.Taken
}

func (m *Marker) choose() (class int) {
	if m.method == fixedClass {
		if m.class == 0 {
			m.Failf("marker_type is 1 but it has no class; add `$queue marker_class 1`")
		}
		return m.class
	}
	drawn := sdk.Singleton[rand48](m).next()
	for class = 1; class < classCount && drawn >= m.cumulative[class-1]; {
		class++
	}
	return class
}

// rand48 is POSIX's drand48, from which ns-2's markers draw.
type rand48 uint64

func (r *rand48) seed(seed int) { *r = rand48(uint32(seed))<<16 | 0x330E }

func (r *rand48) next() float64 {
	const multiplier, increment, modulus = 0x5DEECE66D, 0xB, 1 << 48
	*r = (*r*multiplier + increment) % modulus
	return float64(*r) / modulus
}
