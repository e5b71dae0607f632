package tcp

// AIMD is standard congestion avoidance (RFC 5681): additive increase and
// multiplicative decrease. A control may embed it and replace either half.
type AIMD struct{}

// Increase adds increase_num_ segments over one round trip.
func (AIMD) Increase(c *Connection) float64 {
	return c.limitedSlowStart(c.IncreaseStep / c.CongestionWindow.Get())
}

// Decrease keeps the share decrease_num_.
func (AIMD) Decrease(c *Connection, window float64) float64 { return c.DecreaseFactor * window }

// limitedSlowStart raises an increase to that of RFC 3742, max_ssthresh_/2
// segments a round trip, until the first loss and again after a timeout.
func (w *Windows) limitedSlowStart(increase float64) float64 {
	if w.MaxThreshold <= 0 || w.LastCut != NoCause && w.LastCut != CauseTimeout {
		return increase
	}
	if k := whole(w.CongestionWindow.Get() / (float64(w.MaxThreshold) / 2)); k > 0 {
		return max(increase, 1/float64(k))
	}
	return increase
}

// counted adds a whole segment once a window of ACKs has come.
type counted struct {
	AIMD
	acks int
}

func (n *counted) Increase(c *Connection) float64 {
	if n.acks++; float64(n.acks) < c.CongestionWindow.Get() {
		return 0
	}
	n.acks = 0
	return 1
}
