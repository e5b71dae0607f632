package errmodel

import "nsgo/sdk"

// Periodic corrupts a burst of traffic in every period.
type Periodic struct {
	Unrated
	Period   float64 `ns:"period_=1.0" help:"packets, bytes or seconds from one burst to the next"`
	Offset   float64 `ns:"offset_=0.0" help:"packets, bytes or seconds before the first burst"`
	Burst    float64 `ns:"burstlen_=0.0" help:"length of a burst; at least one packet is lost"`
	Inverted int     `ns:"default_drop_=0" help:"if not 0, after offset_ only one packet a period gets through; not for the unit time"`

	begun      bool
	count      int // since the period began
	periodTime float64
}

// PeriodicClass is ErrorModel/Periodic.
func PeriodicClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/Periodic", Help: "errors at regular intervals",
		New: func() sdk.Instance { return &Periodic{} }, Extends: ModelClass(),
	}
}

// Corrupt reports whether p falls in a burst.
func (m *Periodic) Corrupt(p *sdk.Packet) bool {
	if m.Unit == Time {
		return m.corruptByTime()
	}
	if m.Unit == Packets {
		m.count++
	} else {
		m.count += p.Size // ns-2 counts bytes for the unit bit too
	}
	if m.begun && m.count >= int(m.Period) || !m.begun && m.count >= int(m.Offset) {
		m.begun, m.count = true, 0
		return m.Inverted == 0
	}
	return m.begun && (m.Inverted != 0 || float64(m.count) < m.Burst)
}

// corruptByTime starts each period at the first packet after the last one ends.
func (m *Periodic) corruptByTime() bool {
	elapsed := m.Now() - m.periodTime
	if m.begun && elapsed > m.Period || !m.begun && m.Now() >= m.Offset {
		m.begun, m.periodTime = true, m.Now()
		return true
	}
	return m.begun && elapsed < m.Burst
}
