// Package dcfext is Mac/802_11Ext, which keeps closer to IEEE 802.11 than
// package dcf does, and leaves reception to Phy/WirelessPhyExt (Chen and
// others, MSWiM 2007; manual section 16.3.5). Its defaults are those of 802.11a.
package dcfext

import (
	"math"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/dcf"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

const (
	dataOverhead = 28
	// maxPropagation is the seconds that timeouts allow for a frame and its answer to cross the cell.
	maxPropagation = 10e-6
	// serviceAndTailBits surround the body of an OFDM frame.
	serviceAndTailBits = 16 + 6
)

// Mac is an IEEE 802.11 station.
type Mac struct {
	linklayer.Mac
	Slot            float64 `ns:"SlotTime_=0.000009,min=0" help:"seconds in a backoff slot"`
	SIFS            float64 `ns:"SIFS_=0.000016,min=0" help:"seconds before a reply"`
	PreambleSeconds float64 `ns:"HeaderDuration_=0.000020,min=0" help:"seconds in the preamble and PLCP header"`
	SymbolSeconds   float64 `ns:"SymbolDuration_=0.000004,min=0" help:"seconds in an OFDM symbol"`
	BasicScheme     int     `ns:"BasicModulationScheme_=0,min=0,max=3" help:"modulation of control frames"`
	HasServiceBits  bool    `ns:"use_802_11a_flag_=true" help:"add the 22 service and tail bits to each frame"`
	MinWindow       int     `ns:"CWMin_=15,min=0" help:"most slots in the first backoff"`
	MaxWindow       int     `ns:"CWMax_=1023,min=0" help:"most slots in any backoff"`
	RTSThreshold    int     `ns:"RTSThreshold_=3000" help:"most bytes in a frame that has no RTS and CTS"`
	ShortRetryLimit int     `ns:"ShortRetryLimit_=7" help:"tries of an RTS, or of a frame that has none"`
	LongRetryLimit  int     `ns:"LongRetryLimit_=4" help:"tries of a frame that has an RTS"`
	Logs            int     `ns:"MAC_DBG=0,inert" help:"makes ns-2 print every change of state"`

	medium
	sender
	reply      *sdk.Packet // the CTS or ACK that is due
	replyDue   *sdk.Timer
	isReplying bool
	duplicates dcf.Duplicates
}

// Class is Mac/802_11Ext.
func Class() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/802_11Ext", Help: "IEEE 802.11 with OFDM timing, for Phy/WirelessPhyExt",
		New: func() sdk.Instance { return &Mac{} }, Extends: linklayer.MacClass(),
		Commands: []sdk.Command{
			{Name: "nodes", Args: "count", Help: "look for duplicates only from this many addresses", Run: func(m *Mac, count int) { m.duplicates.Limit(count) }},
		},
	}
}

// Init fixes the slot and the gaps between frames.
func (m *Mac) Init(args []sdk.Word) error {
	m.Layout, m.window, m.sequence = linklayer.LayoutThreeAddresses, m.MinWindow, 1
	m.slotSeconds, m.difs = m.Slot, m.SIFS+float64(2*m.Slot)
	m.eifs = m.SIFS + m.difs + m.replyTime()
	m.gap = m.eifs
	m.gapEnds, m.navEnds, m.backoffEnds = m.NewTimer(m.resumeBackoff), m.NewTimer(m.startGapIfClear), m.NewTimer(m.endBackoff)
	m.timeout, m.replyDue = m.NewTimer(m.timeOut), m.NewTimer(m.sendReply)
	return m.Mac.Init(args)
}

func (m *Mac) airtime(bytes int, scheme radio.Scheme) float64 {
	bits := 8 * bytes
	if m.HasServiceBits {
		bits += serviceAndTailBits
	}
	return m.PreambleSeconds + float64(math.Ceil(float64(bits)/float64(scheme.BitsPerSymbol()))*m.SymbolSeconds)
}

func (m *Mac) replyTime() float64 { return m.airtime(dcf.ReplyBytes, radio.Scheme(m.BasicScheme)) }

func (m *Mac) newFrame(bytes int, frame linklayer.Frame) *sdk.Packet {
	scheme := radio.Scheme(m.BasicScheme)
	frame.Airtime = m.airtime(bytes, scheme)
	p := dcf.NewFrame(&m.Object, bytes, frame)
	radio.ModulationHeader.Of(p).Scheme = scheme
	return p
}

func (m *Mac) forget(slot **sdk.Packet) {
	if *slot != nil {
		m.Free(*slot)
		*slot = nil
	}
}

// ReceiveFrom takes a packet from the queue.
func (m *Mac) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if p.Direction != sdk.Down {
		m.Failf("it works only with its own radio; use `-phyType Phy/WirelessPhyExt`")
	}
	m.Upstream = upstream
	m.accept(p)
}
