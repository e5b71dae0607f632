package tcp

import "nsgo/pluginapi/libm"

// binomial adds a/w^k segments in a round trip and takes b*w^l after a loss
// (Bansal and Balakrishnan, "Binomial Congestion Control Algorithms", 2001).
type binomial struct {
	k float64 `ns:"k_parameter_=0.0" help:"binomial control: the increase is divided by the window to this power"`
	l float64 `ns:"l_parameter_=1.0" help:"binomial control: the decrease goes with the window to this power"`
}

func (b *binomial) Increase(c *Connection) float64 {
	window := c.CongestionWindow.Get()
	return c.IncreaseStep / (window * libm.Pow(window, b.k))
}

func (b *binomial) Decrease(c *Connection, window float64) float64 {
	return window - float64((1-c.DecreaseFactor)*libm.Pow(window, b.l))
}
