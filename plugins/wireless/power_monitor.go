package wireless

import (
	"slices"

	"nsgo/sdk"
)

// powerMonitor keeps the sum of the noise and the signals at a PhyExt. Its thresholds are fixed when it is made.
type powerMonitor struct {
	watts                  float64
	busyFrom, leastCounted float64
	signals                []timedSignal // the first to end is first
	timer                  *sdk.Timer
}

type timedSignal struct {
	watts, ends float64
}

func (phy *PhyExt) totalPower() float64 { return max(phy.monitor.watts, phy.Noise) }

func (phy *PhyExt) sinr(watts float64) float64 {
	if others := phy.totalPower() - watts; others > 0 {
		return watts / others
	}
	return 0
}

func (phy *PhyExt) addSignal(watts, seconds float64) {
	m := &phy.monitor
	if watts < m.leastCounted {
		return
	}
	signal, place := timedSignal{watts, phy.Now() + seconds}, len(m.signals)
	for place > 0 && m.signals[place-1].ends > signal.ends {
		place--
	}
	m.signals = slices.Insert(m.signals, place, signal)
	m.timer.Reset(m.signals[0].ends - phy.Now())
	if m.watts += watts; phy.state == searching && m.watts >= m.busyFrom {
		phy.mac.SenseCarrier(true)
	}
}

func (phy *PhyExt) endSignals() {
	m, ended := &phy.monitor, 0
	for ; ended < len(m.signals) && m.signals[ended].ends <= phy.Now(); ended++ {
		m.watts -= m.signals[ended].watts
	}
	if m.signals = slices.Delete(m.signals, 0, ended); len(m.signals) > 0 {
		m.timer.Reset(m.signals[0].ends - phy.Now())
	}
	if phy.state == searching && m.watts < m.busyFrom {
		phy.mac.SenseCarrier(false)
	}
}
