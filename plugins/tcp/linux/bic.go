package linux

// bic is Binary Increase Congestion control (Xu, Harfoush and Rhee, 2004).
type bic struct {
	plateau
	lowWindow, smoothing *Setting
}

func bicChoice() Choice {
	return Choice{
		Name: "bic",
		Parameters: []Parameter{
			{Name: "smooth_part", Default: 20, Help: "round trips spent on the last few segments below the plateau"},
			firstThresholdParameter(), betaParameter(),
			{Name: "low_window", Default: 14, Help: "largest window at which it acts as Reno"},
			maxIncrementParameter(), fastConvergenceParameter(),
		},
		New: func(s Settings) Algorithm {
			return &bic{plateau: newPlateau(s), lowWindow: s["low_window"], smoothing: s["smooth_part"]}
		},
	}
}

func (b *bic) Grow(f *Flow) {
	const slowestBeforeLoss = 20
	if !f.Avoiding() {
		return
	}
	switch {
	case !b.paceIsDue(f):
	case f.Window <= b.lowWindow.Int():
		b.pace = f.Window
	case b.hadLoss:
		b.setPace(b.search(f.Window))
	default:
		b.setPace(min(b.search(f.Window), slowestBeforeLoss))
	}
	f.WidenAfter(b.pace)
}

// search closes in on the plateau from below, and leaves it ever faster above.
// It returns the segments to be acknowledged for each increase.
func (b *bic) search(window int) int {
	const parts = 4 // each round trip covers one of this many parts of the way left
	above, limit := window-b.peak, b.maxIncrement.Int()
	switch step := -above / parts; {
	case step > limit:
		return window / limit
	case step > 1:
		return window / step
	case above < parts:
		return window * b.smoothing.Int() / parts
	case above < limit*(parts-1):
		return window * (parts - 1) / above
	}
	return window / limit
}

func (b *bic) Threshold(f *Flow) int {
	if decreased := b.noteLoss(f.Window); f.Window > b.lowWindow.Int() {
		return decreased
	}
	return half(f.Window)
}

func (b *bic) EnterPhase(_ *Flow, next Phase) {
	if next == Loss {
		b.forget()
	}
}
