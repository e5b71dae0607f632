package linux

import "cmp"

// vegas is the congestion avoidance of TCP Vegas (Brakmo and Peterson, 1995).
type vegas struct {
	Reno
	rounds
	alpha, beta, gamma *Setting
}

func vegasChoice() Choice {
	return Choice{
		Name: "vegas", NeedsDelay: true,
		Parameters: []Parameter{
			{Name: "gamma", Default: 2, Help: "half segments queued that end slow start"},
			{Name: "beta", Default: 8, Help: "most half segments to keep queued"},
			{Name: "alpha", Default: 4, Help: "fewest half segments to keep queued"},
		},
		New: func(s Settings) Algorithm { return &vegas{alpha: s["alpha"], beta: s["beta"], gamma: s["gamma"]} },
	}
}

func (v *vegas) ObserveAck(_ *Flow, ack Ack) {
	if ack.Timed {
		v.add(ack.Delay)
	}
}

func (v *vegas) Grow(f *Flow) {
	switch {
	case v.suspended:
		v.Reno.Grow(f)
	case v.isOver(f):
		v.steer(f, v.next(f))
	case f.InSlowStart():
		f.SlowStart()
	}
}

func (v *vegas) steer(f *Flow, last round) {
	if !last.trusted() {
		v.Reno.Grow(f)
		return
	}
	backlog := last.backlog(last.segments)
	if f.InSlowStart() {
		if backlog > v.gamma.Int() {
			f.Threshold, f.Window = minWindow, min(f.Window, last.fit(last.segments)/2+1)
		}
		f.SlowStart()
	} else {
		goal := last.window
		if backlog > v.beta.Int() {
			goal--
		} else if backlog < v.alpha.Int() {
			goal++
		}
		f.Window += cmp.Compare(goal, f.Window)
	}
	f.bound()
}
