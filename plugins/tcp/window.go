package tcp

import "nsgo/sdk"

// Windows is the state of congestion control (RFC 5681), counted in segments.
type Windows struct {
	CongestionWindow   sdk.TracedReal `ns:"cwnd_=0" help:"congestion window, in segments"`
	SlowStartThreshold sdk.TracedInt  `ns:"ssthresh_=0" help:"window at which slow start ends"`
	ReceiverWindow     float64        `ns:"window_=20" help:"the receiver's advertised window, in segments"`
	MaxWindow          int            `ns:"maxcwnd_=0" help:"largest congestion window; 0 is no limit"`
	MaxThreshold       int            `ns:"max_ssthresh_=0" help:"window above which slow start is limited (RFC 3742); 0 is none"`
	FirstWindow        float64        `ns:"windowInit_=2" help:"initial window, in segments"`
	FirstWindowRule    int            `ns:"windowInitOption_=1,min=1,max=2" help:"1 starts with windowInit_, 2 with the larger window of RFC 3390"`
	AverageWindow      float64        `ns:"awnd_=0" help:"moving average of the congestion window"`
	AverageWeight      float64        `ns:"windowThresh_=0.002" help:"weight of each ACK in awnd_"`
	IncreaseStep       float64        `ns:"increase_num_=1.0" help:"segments added to the window each round trip"`
	DecreaseFactor     float64        `ns:"decrease_num_=0.5" help:"share of the window that is left after congestion"`
	FractionalCuts     bool           `ns:"precisionReduce_=true" help:"keep the fraction of a segment when the window is cut"`

	// Inflation is what fast recovery adds to the window: one for each segment known to have left.
	Inflation int
	// LastCut is why the window was last cut.
	LastCut Cause

	// overshoot lets FACK bring the window down gradually.
	overshoot float64
	// probing is set while F-RTO lets two new segments out, whatever the window.
	probing   bool
	cutBefore bool
}

// Cause is a reason for cutting the window.
type Cause uint8

// The causes.
const (
	NoCause Cause = iota
	// CauseLoss is a loss shown by duplicate ACKs; it becomes CauseRepairedLoss when fast recovery ends.
	CauseLoss
	CauseRepairedLoss
	CauseTimeout
	CauseECN
)

// The values of windowInitOption_.
const (
	fixedFirstWindow = 1
	largeFirstWindow = 2
)

const (
	standardDecrease = 0.5
	minThreshold     = 2 // RFC 5681, equation 4
)

func (w *Windows) reset() {
	w.SlowStartThreshold.Set(whole(w.ReceiverWindow))
	if w.MaxThreshold > 0 {
		w.SlowStartThreshold.Set(min(w.SlowStartThreshold.Get(), w.MaxThreshold))
	}
	w.AverageWindow = w.FirstWindow / 2
	w.LastCut, w.cutBefore = NoCause, false
}

// InitialWindow is the window for the first data.
func (c *Connection) InitialWindow() float64 {
	const smallSegment, largeSegment = 1095, 2190 // RFC 3390 section 1
	switch {
	case c.FirstWindowRule == fixedFirstWindow:
		return c.FirstWindow
	case c.SegmentSize <= smallSegment:
		return 4
	case c.SegmentSize < largeSegment:
		return 3
	}
	return 2
}

// Window is the number of segments that may be in flight.
func (c *Connection) Window() int {
	window := whole(c.CongestionWindow.Get()) + c.Inflation
	switch {
	case c.probing:
		window = c.Recover + 2 - c.HighestAck.Get()
	case c.overshoot != 0:
		return whole(c.ExactWindow() + c.overshoot)
	}
	if float64(window) > c.ReceiverWindow {
		return whole(c.ReceiverWindow)
	}
	return window
}

// ExactWindow is Window with its fraction.
func (w *Windows) ExactWindow() float64 {
	return min(w.CongestionWindow.Get()+float64(w.Inflation), w.ReceiverWindow)
}

// InSlowStart reports whether the window is below the threshold.
func (w *Windows) InSlowStart() bool {
	return w.CongestionWindow.Get() < float64(w.SlowStartThreshold.Get())
}

// OpenWindow grows the window for one new ACK: slow start, then congestion avoidance.
func (c *Connection) OpenWindow() {
	if c.InSlowStart() {
		c.CongestionWindow.Add(1)
	} else {
		c.CongestionWindow.Add(c.control().Increase(c))
	}
	c.CapWindow()
}

// CapWindow applies maxcwnd_.
func (w *Windows) CapWindow() {
	if w.MaxWindow != 0 && whole(w.CongestionWindow.Get()) > w.MaxWindow {
		w.CongestionWindow.Set(float64(w.MaxWindow))
	}
}

// UpdateAverageWindow moves awnd_ for one ACK.
func (w *Windows) UpdateAverageWindow() {
	w.AverageWindow = float64(w.AverageWindow*(1-w.AverageWeight)) + float64(w.AverageWeight*w.CongestionWindow.Get())
}

func (w *Windows) raiseWindowTo(floor float64) {
	w.CongestionWindow.Set(max(w.CongestionWindow.Get(), floor))
}
