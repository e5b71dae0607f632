package tcp

// CongestionControl is a rule for congestion avoidance. Slow start, and when to
// cut the window, are the same for all. A sender that has these methods is its own control.
type CongestionControl interface {
	// Increase returns the segments to add to the congestion window for one new ACK.
	Increase(c *Connection) float64
	// Decrease returns what is left of window after congestion.
	Decrease(c *Connection, window float64) float64
}

// AckObserver is a CongestionControl that sees each ACK before the sender acts on it.
type AckObserver interface {
	ObserveAck(c *Connection, ack Ack)
}

// ECNResponder is a CongestionControl that answers an ECN echo otherwise than a loss.
type ECNResponder interface {
	CutForECN(c *Connection) Cut
}

// The values of windowOption_.
const (
	optionCounted = iota
	optionAIMD
	optionSquareOfRTT
	optionSquareOfAverage
	optionAverage
	optionRTT
	optionBinomial
	_
	optionHighSpeed
)

// builtInControls are those that windowOption_ chooses among, at any time.
type builtInControls struct {
	option    int `ns:"windowOption_=1" help:"congestion avoidance: 0 counts ACKs, 1 is standard, 2 to 5 scale with the round trip or awnd_, 6 is binomial, 8 is HighSpeed"`
	counted   counted
	scaled    scaled
	binomial  binomial
	highSpeed highSpeed
}

func (c *Connection) control() CongestionControl {
	if c.Control != nil {
		return c.Control
	}
	switch all := &c.controls; all.option {
	case optionAIMD:
		return AIMD{}
	case optionCounted:
		return &all.counted
	case optionSquareOfRTT, optionSquareOfAverage, optionAverage, optionRTT:
		return &all.scaled
	case optionBinomial:
		return &all.binomial
	case optionHighSpeed:
		return &all.highSpeed
	}
	c.Failf("windowOption_ is %d, which is no congestion control; use 0 to 6, or 8", c.controls.option)
	return nil
}

func (b *builtInControls) reset() {
	if b.option == optionHighSpeed {
		b.highSpeed.fit()
	}
}

func (b *builtInControls) forgetCredit() { b.counted.acks, b.scaled.credit = 0, 0 }
