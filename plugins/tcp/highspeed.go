package tcp

import "nsgo/pluginapi/libm"

// highSpeed is HighSpeed TCP (RFC 3649 section 7). Above a low window, the
// decrease b(w) and the logarithm of the loss rate p(w) are straight lines in log w.
type highSpeed struct {
	lowWindow    int     `ns:"low_window_=38" help:"HighSpeed: largest window that behaves as standard TCP"`
	highWindow   int     `ns:"high_window_=83000" help:"HighSpeed: the window to reach at the loss rate high_p_"`
	highLossRate float64 `ns:"high_p_=0.0000001" help:"HighSpeed: loss rate at high_window_"`
	highDecrease float64 `ns:"high_decrease_=0.1" help:"HighSpeed: share of the window that a loss takes at high_window_"`
	reuseRange   int     `ns:"cwnd_range_=0" help:"HighSpeed: segments of growth before the increase is worked out again"`

	decrease, logLossRate line
	// The increase in a round trip, and the window that it was worked out for.
	increase, increaseFor float64
}

type line struct {
	intercept, slope float64
}

func lineFrom(x, y, run, rise float64) line { return line{y - x*rise/run, rise / run} }

func (l line) at(x float64) float64 { return l.intercept + float64(x*l.slope) }

func (h *highSpeed) fit() {
	const standardResponse = 1.5 // standard TCP holds a window w at the loss rate 1.5/w²
	low := float64(h.lowWindow)
	logLow, logLowRate := libm.Log(low), libm.Log(standardResponse/(low*low))
	run := libm.Log(float64(h.highWindow)) - logLow
	h.decrease = lineFrom(logLow, standardDecrease, run, h.highDecrease-standardDecrease)
	h.logLossRate = lineFrom(logLow, logLowRate, run, libm.Log(h.highLossRate)-logLowRate)
}

func (h *highSpeed) Increase(c *Connection) float64 {
	w := c.CongestionWindow.Get()
	if w <= float64(h.lowWindow) {
		return c.limitedSlowStart(1 / w)
	}
	if w < h.increaseFor || w >= h.increaseFor+float64(h.reuseRange) {
		logWindow := libm.Log(w)
		p, b := libm.Exp(h.logLossRate.at(logWindow)), h.decrease.at(logWindow)
		h.increase, h.increaseFor = w*w*p/(1/b-0.5), w // a(w) = w² p 2b/(2-b)
	}
	return c.limitedSlowStart(h.increase / w)
}

func (h *highSpeed) Decrease(c *Connection, window float64) float64 {
	w := c.CongestionWindow.Get()
	if w <= float64(h.lowWindow) {
		return AIMD{}.Decrease(c, window)
	}
	// ns-2 leaves b(w) in decrease_num_, where a later cut of a low window reads it as the share to keep.
	c.DecreaseFactor = h.decrease.at(libm.Log(w))
	return c.ExactWindow() - float64(c.DecreaseFactor*c.ExactWindow())
}
