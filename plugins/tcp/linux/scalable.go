package linux

// scalable is Scalable TCP (Kelly, 2003): the window grows and falls by fixed shares.
type scalable struct{ Reno }

func scalableChoice() Choice {
	return Choice{Name: "scalable", New: func(Settings) Algorithm { return scalable{} }}
}

func (scalable) Grow(f *Flow) {
	const acksPerSegment = 50 // the paper's a of 0.01, with delayed ACKs
	if f.Avoiding() {
		f.WidenAfter(min(f.Window, acksPerSegment))
	}
}

func (scalable) Threshold(f *Flow) int { return max(f.Window-f.Window/8, minWindow) }
