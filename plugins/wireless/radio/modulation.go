package radio

import "nsgo/sdk"

// Scheme is a modulation of 802.11a and 802.11p: BPSK, QPSK, 16-QAM or 64-QAM, numbered from 0.
type Scheme uint8

// SchemeCount is the number of schemes.
const SchemeCount = 4

// Modulation says how a frame's body is sent. A frame without one uses BPSK.
type Modulation struct {
	Scheme Scheme
}

// ModulationHeader is where a packet holds its Modulation.
var ModulationHeader = sdk.NewHeader[Modulation]("Modulation")

// SchemeOf is the modulation of p's body.
func SchemeOf(p *sdk.Packet) Scheme {
	if modulation := ModulationHeader.Find(p); modulation != nil && modulation.Scheme < SchemeCount {
		return modulation.Scheme
	}
	return 0
}

// LeastSINR is the ratio of signal to interference and noise at which it can be read.
func (s Scheme) LeastSINR() float64 {
	return [SchemeCount]float64{3.1623, 6.3096, 31.6228, 316.2278}[s]
}

// BitsPerSymbol is the data in one OFDM symbol.
func (s Scheme) BitsPerSymbol() int { return [SchemeCount]int{24, 48, 96, 192}[s] }

// Supervisor is a MAC that leaves carrier sensing and reception to Phy/WirelessPhyExt.
type Supervisor interface {
	// SenseCarrier may be told the same thing twice.
	SenseCarrier(busy bool)
	// EndReception takes a frame that has been read whole.
	EndReception(a Arrival)
	// FailReception says that the body of a frame could not be read.
	FailReception()
	EndTransmission()
}
