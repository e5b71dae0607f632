package errmodel

import (
	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// BitCounts is what forward error correction needs to know of a packet.
type BitCounts struct {
	Errors      int32 // bits in error
	ParityBytes int32 // bytes that an FEC model added
}

// BitsHeader is where a packet holds its BitCounts.
var BitsHeader = sdk.NewHeader[BitCounts]("BitErrors")

// bitErrors is the distribution of the number of bit errors in a packet. As in
// ns-2, packets come in just two sizes, and each unit of size counts as one bit.
type bitErrors struct {
	extraStrength         int // beyond the default of 1
	dataSize, controlSize int
	data, control         []float64 // element n is the chance of at most n errors
}

func (m *Model) setStrength(bits int) {
	if bits < 0 {
		m.Failf("FECstrength cannot be %d; give the number of bit errors that can be corrected", bits)
	}
	m.bits.extraStrength = bits - 1
}

func (m *Model) corruptBits(p *sdk.Packet) bool {
	b := &m.bits
	if b.data == nil {
		if b.dataSize == 0 {
			m.warnOnce("with the unit bit it loses nothing until it knows the packet size; add `$model datapktsize SIZE` and `$model cntrlpktsize SIZE`")
		}
		b.data, b.control = b.cumulative(b.dataSize, m.Rate), b.cumulative(b.controlSize, m.Rate)
	}
	atMost := b.control
	if p.Size >= b.dataSize {
		atMost = b.data
	}
	drawn, errors := m.draw(), 0
	for errors < len(atMost) && !(atMost[errors] > drawn) {
		errors++
	}
	if errors > 0 || BitsHeader.Find(p) != nil {
		BitsHeader.Of(p).Errors = int32(errors)
	}
	return errors > 0
}

// cumulative sums the binomial distribution up to the strength; the last element takes the rest.
func (b *bitErrors) cumulative(size int, rate float64) (atMost []float64) {
	sum, ways := 0.0, 1.0
	for n := range 2 + b.extraStrength {
		sum += float64(ways * libm.Pow(rate, float64(n)) * libm.Pow(1-rate, float64(size-n)))
		atMost = append(atMost, sum)
		ways *= float64((size - n) / (n + 1)) // ns-2 rounds each factor of the coefficient down
	}
	return append(atMost, 1)
}
