package fulltcp

import "nsgo/plugins/tcp"

// timedOut slow-starts from the first byte not acknowledged (RFC 5681 section 3.1; RFC 6298 section 5).
func (e *Endpoint) timedOut() {
	if e.state == listening {
		return
	}
	e.Timeouts.Add(1)
	e.Recover = e.HighestSent.Get()
	e.cutForTimeout()
	if !e.AllAcknowledged() || !e.idleIsNoLoss {
		e.RTT.BackOff()
	}
	e.goBack()
	e.endRecovery()
	if e.sack != nil {
		e.sack.timedOut()
	}
	e.waitEnded()
}

func (e *Endpoint) cutForTimeout() {
	e.CongestionWindow.Set(max(e.CongestionWindow.Get(), 1))
	if e.LastCut == tcp.CauseECN { // the threshold has been cut for this window
		e.ShrinkTo(1)
		return
	}
	e.Collapse()
	e.LastCut = tcp.CauseTimeout
}

// goBack makes sending start again from the first byte not acknowledged.
func (e *Endpoint) goBack() {
	e.restartTimer()
	e.RTT.Timed.Active = false
	if e.HighestAck.Get() == nothingYet {
		e.Next.Set(e.iss)
	} else {
		e.Next.Set(e.HighestAck.Get())
	}
}
