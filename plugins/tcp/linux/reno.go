package linux

// Reno is standard congestion control (RFC 5681) with byte counting (RFC 3465). Other algorithms embed it.
type Reno struct{}

func renoChoice() Choice {
	return Choice{Name: "reno", New: func(Settings) Algorithm { return Reno{} }}
}

// Grow adds a segment for each window acknowledged.
func (Reno) Grow(f *Flow) {
	switch {
	case !f.Avoiding():
	case !f.stack.byteCounting.Bool():
		f.WidenAfter(f.Window)
	case f.counted >= f.Window:
		f.counted -= f.Window
		f.Widen()
	}
}

// Threshold is half the window.
func (Reno) Threshold(f *Flow) int { return half(f.Window) }

// RecoveryWindow lets rate halving go as low as half the threshold when several segments are lost.
func (Reno) RecoveryWindow(f *Flow) int { return f.Threshold / 2 }

func half(window int) int { return max(window/2, minWindow) }
