package dcfext

import (
	"math"

	"nsgo/sdk"
)

// medium follows whether the channel is free, and counts down the backoff while it is (IEEE 802.11 clause 9.2.5).
type medium struct {
	carrier bool
	// The channel is free once there has been no carrier and no reservation for gap, which is difs or eifs.
	gap, difs, eifs  float64
	gapEnds, navEnds *sdk.Timer

	backingOff  bool
	slotsLeft   int
	slotSeconds float64
	countedFrom float64
	backoffEnds *sdk.Timer
}

func (m *Mac) isFree() bool { return !m.carrier && !m.navEnds.Pending() && !m.gapEnds.Pending() }

// SenseCarrier takes the radio's news of the channel.
func (m *Mac) SenseCarrier(busy bool) {
	if busy == m.carrier {
		return
	}
	if m.carrier = busy; busy {
		m.holdOff()
	} else {
		m.startGapIfClear()
	}
}

func (m *Mac) reserveChannel(seconds float64) {
	if !m.navEnds.Pending() || seconds > m.navEnds.Expiry()-m.Now() {
		m.navEnds.Reset(seconds)
	}
	m.holdOff()
}

func (m *Mac) holdOff() {
	m.gapEnds.Stop()
	if m.backoffEnds.Pending() {
		m.backoffEnds.Stop()
		m.slotsLeft -= int(math.Floor((m.Now() - m.countedFrom) / m.slotSeconds))
	}
}

func (m *Mac) startGapIfClear() {
	if !m.carrier && !m.navEnds.Pending() {
		m.gapEnds.Reset(m.gap)
	}
}

func (m *Mac) setGap(seconds float64) {
	if m.gap = seconds; m.gapEnds.Pending() {
		m.gapEnds.Reset(seconds)
	}
}

func (m *Mac) startBackoff() {
	if m.backingOff {
		return
	}
	if m.backingOff, m.slotsLeft = true, m.Random().Intn(m.window+1); m.isFree() {
		m.resumeBackoff()
	}
}

func (m *Mac) resumeBackoff() {
	switch {
	case !m.backingOff:
	case m.slotsLeft <= 0:
		m.endBackoff()
	default:
		m.countedFrom = m.Now()
		m.backoffEnds.Reset(float64(float64(m.slotsLeft) * m.slotSeconds))
	}
}
