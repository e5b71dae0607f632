package linux

import "nsgo/sdk"

const (
	millisecondsInSecond = 1000
	minWindow            = 2
)

// Flow is the sender as an algorithm sees it. Sizes and sequence numbers count segments.
type Flow struct {
	// These are the algorithm's to change.
	Window, Threshold int
	// MaxWindow starts as window_.
	MaxWindow int
	// Credit counts ACKs towards the next increase. A cut of the window clears it.
	Credit int

	Phase Phase
	// Acknowledged is the first segment not acknowledged, and Next the first not sent.
	Acknowledged, Next int
	// InFlight is what was in the network before this ACK.
	InFlight int
	// SegmentBytes is packetSize_.
	SegmentBytes int
	// SmoothedRTT is in eighths of a millisecond.
	SmoothedRTT int
	// PeerTime and EchoedTime are the latest timestamps (RFC 7323) in milliseconds; Stamped is set if this ACK had them.
	PeerTime, EchoedTime int
	Stamped              bool

	// counted is the segments acknowledged towards the next increase (RFC 3465).
	counted int
	stack   stackSettings
	clock   *int
	owner   *sdk.Object
}

// Now is the time in whole milliseconds. As in ns-2 it moves only when a Linux sender gets an ACK.
func (f *Flow) Now() int { return *f.clock }

// RTT is the smoothed round-trip time in whole milliseconds.
func (f *Flow) RTT() int { return f.SmoothedRTT / 8 }

// Filled reports whether the window, and not the application, was the limit before this ACK.
func (f *Flow) Filled() bool { return f.InFlight >= f.Window }

// InSlowStart reports whether the window has yet to pass the threshold.
func (f *Flow) InSlowStart() bool { return f.Window <= f.Threshold }

// Widen adds a segment to the window, up to MaxWindow.
func (f *Flow) Widen() {
	if f.Window < f.MaxWindow {
		f.Window++
	}
}

// WidenAfter counts an ACK, and widens the window on the one that follows so many.
func (f *Flow) WidenAfter(acks int) {
	if f.countPast(acks) {
		f.Widen()
	}
}

func (f *Flow) countPast(acks int) bool {
	if f.Credit++; f.Credit <= acks {
		return false
	}
	f.Credit = 0
	return true
}

// SlowStart adds a segment for an ACK, or two if byte counting allows (RFC 3465 section 2.2).
func (f *Flow) SlowStart() {
	limit := f.stack.byteCounting.Int()
	if limit != 0 && f.counted == 0 {
		return
	}
	f.Credit += f.Window
	if limit > 1 && f.counted > 1 {
		f.Credit += f.Window
	}
	f.counted = 0
	for f.Credit >= f.Window && f.Window+f.MaxWindow > 0 {
		f.Credit -= f.Window
		f.Widen()
	}
}

// Avoiding does what most algorithms do first for an ACK: nothing if the window
// is not filled, and else slow start. It reports whether congestion avoidance is left to do.
func (f *Flow) Avoiding() bool {
	if !f.Filled() {
		return false
	}
	if f.InSlowStart() {
		f.SlowStart()
		return false
	}
	return true
}

// Verbose reports whether debug_level asks an algorithm to print its state.
func (f *Flow) Verbose() bool { return f.stack.debugLevel.Int() <= 1 }

// Printf writes to the script's standard output.
func (f *Flow) Printf(format string, args ...any) { f.owner.Stdout().Printf(format, args...) }

func (f *Flow) bound() {
	if f.Window < minWindow {
		f.Window = minWindow
	} else {
		f.Window = min(f.Window, f.MaxWindow)
	}
}
