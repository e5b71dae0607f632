package linux

import "math"

// hyblaUnit is one segment in Hybla's increases.
const hyblaUnit = 128

// hybla is TCP Hybla (Caini and Firrincieli, 2004), which grows as fast as a flow with a short round trip would.
type hybla struct {
	Reno
	reference *Setting
	// rho is the ratio of minRTT to the reference, in eighths.
	rho, minRTT int
	fraction    int
	suspended   bool
}

func hyblaChoice() Choice {
	return Choice{
		Name:       "hybla",
		Parameters: []Parameter{{Name: "rtt0", Default: 25, Min: 1, Help: "round trip of the flow to keep up with, in ms"}},
		New:        func(s Settings) Algorithm { return &hybla{reference: s["rtt0"]} },
	}
}

func (h *hybla) Start(f *Flow) {
	h.fraction, h.suspended = 0, false
	h.measure(f)
	f.Window, f.MaxWindow = h.rho/8, math.MaxUint16
}

func (h *hybla) measure(f *Flow) {
	h.minRTT, h.rho = f.SmoothedRTT, max(f.SmoothedRTT/h.reference.Int(), 8)
}

func (h *hybla) EnterPhase(_ *Flow, next Phase) { h.suspended = next != Open }

func (h *hybla) Grow(f *Flow) {
	if f.SmoothedRTT < h.minRTT {
		h.measure(f)
	}
	switch {
	case !f.Filled():
	case h.suspended:
		h.Reno.Grow(f)
	case f.Window < f.Threshold:
		h.add(f, twoToThe(h.rho)-hyblaUnit)
		f.Window = min(f.Window, f.Threshold, f.MaxWindow)
	default:
		increase := h.rho * h.rho * (hyblaUnit / 64) / max(f.Window, 1)
		if increase < hyblaUnit {
			f.Credit++
		}
		h.add(f, increase)
		f.Window = min(f.Window, f.MaxWindow)
	}
}

func (h *hybla) add(f *Flow, increase int) {
	f.Window += (h.fraction + increase) / hyblaUnit
	if h.fraction+increase%hyblaUnit >= hyblaUnit {
		f.Credit = 0
	}
	h.fraction = (h.fraction + increase) % hyblaUnit
}

// twoToThe takes eighths and gives hyblaUnits. In ns-2 the whole part of the exponent wraps at 32.
func twoToThe(eighths int) int {
	roots := [8]int{128, 139, 152, 165, 181, 197, 215, 234}
	return roots[eighths%8] << (eighths / 8 % 32)
}
