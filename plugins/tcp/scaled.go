package tcp

// scaled grows the window faster on longer paths or in larger windows, to offset
// TCP's bias against them (Floyd, "Connections with Multiple Congested Gateways", 1991).
type scaled struct {
	AIMD
	constant float64 `ns:"windowConstant_=4" help:"scale of the increase for windowOption_ 2 to 5"`
	credit   float64
}

func (s *scaled) Increase(c *Connection) float64 {
	if s.credit += float64(s.measure(c) * s.constant); s.credit <= c.CongestionWindow.Get() {
		return 0
	}
	s.credit = 0
	return 1
}

// measure is what the increase in a round trip is proportional to.
func (s *scaled) measure(c *Connection) float64 {
	switch rtt := c.RTT.SmoothedSeconds(); c.controls.option {
	case optionSquareOfRTT:
		return rtt * rtt
	case optionRTT:
		return rtt
	case optionSquareOfAverage:
		return c.AverageWindow * c.AverageWindow
	}
	return c.AverageWindow
}
