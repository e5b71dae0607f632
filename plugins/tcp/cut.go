package tcp

// Cut is a reduction of the congestion window and the slow-start threshold.
type Cut struct {
	// Window may be below 1, which stops the sender until its timer expires (RFC 3168 section 6.1.2).
	Window    float64
	Threshold int
	// Idle is set when the reason is disuse of the window, and not congestion.
	Idle bool
	// Quiet is set when the receiver need not be told with CWR.
	Quiet bool

	atLeastOne bool
}

// Halve is the multiplicative decrease of fast recovery (RFC 5681 section 3.2).
func (c *Connection) Halve() { c.Apply(c.PlanCut()) }

// Collapse lowers the threshold, and slow-starts from one segment (RFC 5681 section 3.1).
func (c *Connection) Collapse() { c.Apply(Cut{Window: 1, Threshold: c.PlanCut().Threshold}) }

// ShrinkTo sets the window, and leaves the threshold.
func (c *Connection) ShrinkTo(window float64) { c.Apply(c.planWindow(window)) }

// PlanCut is the cut that the congestion control asks for. A gentle decrease
// suits only a window that has settled, so the first cut and one from slow start halve it.
func (c *Connection) PlanCut() Cut { return c.PlanCutFrom(c.usedWindow()) }

// PlanCutFrom is PlanCut for a sender that keeps a window of its own.
func (c *Connection) PlanCutFrom(window float64) Cut {
	half, decreased := window/2, c.decreasedFrom(window)
	if !c.FractionalCuts {
		half = float64(whole(half))
	}
	cut := Cut{Window: half, Threshold: whole(half)}
	if settled := c.cutBefore && !c.InSlowStart(); settled {
		if c.DecreaseFactor != standardDecrease {
			cut.Window = decreased
		}
		if c.LastCut != CauseTimeout {
			cut.Threshold = whole(decreased)
		}
	}
	return cut
}

func (c *Connection) planWindow(window float64) Cut {
	c.decreased() // HighSpeed moves decrease_num_ at every cut
	return Cut{Window: window, Threshold: c.SlowStartThreshold.Get()}
}

// usedWindow is the window that a cut starts from.
func (c *Connection) usedWindow() float64 {
	if c.FractionalCuts {
		return c.ExactWindow()
	}
	return float64(c.Window())
}

func (c *Connection) decreased() float64 { return c.decreasedFrom(c.usedWindow()) }

func (c *Connection) decreasedFrom(window float64) float64 {
	window = c.control().Decrease(c, window)
	if c.FractionalCuts {
		return window
	}
	return float64(whole(window))
}

// Apply makes a cut, and counts it.
func (c *Connection) Apply(cut Cut) {
	wasInSlowStart := c.InSlowStart()
	c.Cuts.Add(1)
	if !cut.Idle {
		c.CongestedCuts.Add(1)
	}
	// A trace shows a value that is too low before its correction.
	c.SlowStartThreshold.Set(cut.Threshold)
	c.CongestionWindow.Set(cut.Window)
	c.SlowStartThreshold.Set(max(cut.Threshold, minThreshold))

	if cut.atLeastOne {
		c.raiseWindowTo(1)
	}
	c.ECN.Announce = c.ECN.Announce || !cut.Quiet
	c.cutBefore = true
	c.controls.forgetCredit()
	if wasInSlowStart || c.CongestionWindow.Get() == 1 {
		c.TraceEvent("SLOW_START")
	}
}
