package linux

// naiveReno is plain AIMD (Chiu and Jain, 1989), which grows whether or not the window is used.
type naiveReno struct {
	step, divisor *Setting
}

func naiveRenoChoice() Choice {
	return Choice{
		Name: "naive_reno",
		Parameters: []Parameter{
			{Name: "beta", Default: 2, Min: 1, Help: "a loss takes the window divided by this"},
			{Name: "alpha", Default: 1, Help: "segments added each round trip"},
		},
		New: func(s Settings) Algorithm { return naiveReno{step: s["alpha"], divisor: s["beta"]} },
	}
}

func (n naiveReno) Grow(f *Flow) {
	if f.Window < f.Threshold {
		f.Window++
	} else if f.countPast(f.Window) {
		f.Window = min(f.Window+n.step.Int(), f.MaxWindow)
	}
}

func (n naiveReno) Threshold(f *Flow) int { return max(f.Window-f.Window/n.divisor.Int(), minWindow) }
