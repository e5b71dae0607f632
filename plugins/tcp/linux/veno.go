package linux

// veno is TCP Veno (Fu and Liew, 2003): a loss with no queue is taken as random, and costs less.
type veno struct {
	delays
	suspended bool
	// queued is set if the path held three or more of its segments in queues.
	queued bool
	// resting is set for the round trips in which a flow with a queue does not grow.
	resting bool
}

func venoChoice() Choice {
	return Choice{Name: "veno", NeedsDelay: true, New: func(Settings) Algorithm { return &veno{} }}
}

func (v *veno) Start(f *Flow) {
	v.base, v.resting = noDelay, false
	v.EnterPhase(f, Open)
}

func (v *veno) EnterPhase(_ *Flow, next Phase) {
	if v.suspended = next != Open; !v.suspended {
		v.least = noDelay
	}
}

func (v *veno) ObserveAck(_ *Flow, ack Ack) {
	if ack.Timed {
		v.add(ack.Delay)
	}
}

func (v *veno) Grow(f *Flow) {
	if v.suspended || !f.Filled() {
		Reno{}.Grow(f)
		return
	}
	if v.trusted() {
		v.growByBacklog(f)
	} else {
		Reno{}.Grow(f)
	}
	v.least = noDelay
}

func (v *veno) growByBacklog(f *Flow) {
	const beta = 3
	switch v.queued = v.backlog(f.Window) >= 2*beta; {
	case f.InSlowStart():
		f.SlowStart()
	case !v.queued:
		f.WidenAfter(f.Window)
	case f.countPast(f.Window):
		if v.resting = !v.resting && f.Window < f.MaxWindow; v.resting {
			f.Window++
		}
	}
	f.bound()
}

func (v *veno) Threshold(f *Flow) int {
	if v.queued {
		return half(f.Window)
	}
	return max(f.Window*4/5, minWindow)
}
