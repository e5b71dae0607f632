package dcf

import "nsgo/sdk"

// nav is the network allocation vector: the time until which others have reserved the channel.
type nav struct {
	ends sdk.Instant
	// timer matters only to a frozen backoff, and so is set only while there is one.
	timer *sdk.Timer
}

// backoff counts down random slots while the channel is idle.
type backoff struct {
	active, frozen bool
	// The countdown of left seconds begins gap seconds after since.
	since, gap, left float64
	timer            *sdk.Timer
}

func (m *Mac) isIdle() bool {
	return m.incoming.Broadcast == nil && m.state == nothingSent && m.nav.ends.Time <= m.Now()
}

func (m *Mac) reserveChannel(microseconds uint16) {
	if seconds := Seconds(microseconds); m.Now()+seconds > m.nav.ends.Time {
		m.nav.ends = m.Reserve(seconds)
		if m.backoff.frozen {
			m.nav.timer.ResetAt(m.nav.ends)
		} else if m.nav.timer.Pending() {
			m.nav.timer.Stop()
		}
	}
}

func (m *Mac) setState(state awaiting) {
	m.state = state
	m.followChannel()
}

// followChannel freezes or resumes the backoff.
func (m *Mac) followChannel() {
	b := &m.backoff
	if !b.active {
		return
	}
	switch idle := m.isIdle(); {
	case idle && b.frozen:
		b.frozen, b.since, b.gap = false, m.Now(), m.difs()
		b.timer.Reset(b.left + b.gap)
	case !idle && !b.frozen:
		slots := max(int((m.Now()-(b.since+b.gap))/m.Slot), 0)
		b.left -= float64(float64(slots) * m.Slot)
		m.freezeBackoff()
	}
}

func (m *Mac) freezeBackoff() {
	m.backoff.frozen = true
	m.backoff.timer.Stop()
	if !m.nav.timer.Pending() && m.IsAhead(m.nav.ends) {
		m.nav.timer.ResetAt(m.nav.ends)
	}
}

func (m *Mac) randomSlots() float64 { return float64(float64(m.Random().Intn(m.window)) * m.Slot) }

// startBackoff waits gap seconds first if the channel is idle.
func (m *Mac) startBackoff(gap float64) {
	b := &m.backoff
	b.active, b.frozen, b.since, b.gap, b.left = true, false, m.Now(), gap, m.randomSlots()
	if m.isIdle() {
		b.timer.Reset(b.left + gap)
	} else {
		m.freezeBackoff()
	}
}

// backOffFurther doubles the window after a failure.
func (m *Mac) backOffFurther() {
	m.window = min(2*m.window+1, m.MaxWindow)
	m.startBackoff(0)
}

// waitRandomly starts the wait before a frame's first try.
func (m *Mac) waitRandomly() {
	if m.AlwaysBacksOff {
		m.startBackoff(m.difs())
	} else {
		m.deferral.Reset(m.difs() + m.randomSlots())
	}
}

// contend is called when there is a new frame to send.
func (m *Mac) contend() {
	switch {
	case m.backoff.active:
	case !m.isIdle():
		m.startBackoff(0)
	case !m.deferral.Pending():
		m.waitRandomly()
	}
}

func (m *Mac) endBackoff() {
	m.backoff.active = false
	if !m.sendAsStation() && m.reply == nil && !m.sendAsAccessPoint() {
		m.sendRTSOrData()
	}
}

func (m *Mac) endDeferral() {
	if m.reply != nil && m.state != sentCTS && m.state != sentACK {
		m.sendReply()
	} else {
		m.sendRTSOrData()
	}
}

// moveOn arranges the next transmission, once one is over.
func (m *Mac) moveOn() {
	switch {
	case m.reply != nil:
		m.deferral.Reset(m.SIFS)
	case m.rts == nil && m.data == nil:
		m.ResumeUpstream()
	case m.backoff.active:
	case m.rts == nil && m.needsRTS(): // its CTS has come
		m.deferral.Reset(m.SIFS)
	default:
		m.waitRandomly()
	}
	m.setState(nothingSent)
}
